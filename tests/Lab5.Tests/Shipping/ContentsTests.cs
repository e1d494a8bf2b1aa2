using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text;

namespace Lab5.Tests.Shipping;

/// <summary>What the package and the kit hold.</summary>
[Category("Shipping")]
public class ContentsTests
{
    [Test]
    public void The_package_holds_no_solution_and_no_private_exam()
    {
        using var temp = new TempFolder();
        ZipFile.ExtractToDirectory(Installed.Package, temp.Root);
        SecretsIn(temp.Root).ShouldBeEmpty();
    }

    [TestCase("en")]
    [TestCase("ru")]
    public void A_kit_holds_no_solution_and_no_private_exam(string language)
    {
        using var temp = new TempFolder();
        Installed.Lab5(temp.Root, "kit", "--out", ".", "--rubric", "full", "--lang", language);
        SecretsIn(temp.Root).ShouldBeEmpty();
    }

    [Test]
    public void A_kit_holds_no_machine_code_so_it_starts_on_any_system()
    {
        using var temp = new TempFolder();
        Installed.Lab5(temp.Root, "kit", "--out", ".");
        var assemblies = Directory.GetFiles(temp.Root, "*.dll", SearchOption.AllDirectories);
        assemblies.ShouldContain(temp.At("tool/roslyn/Microsoft.CodeAnalysis.CSharp.dll"));
        assemblies.Where(file => !IsPortable(file)).ShouldBeEmpty();

        static bool IsPortable(string file) => new PEHeaders(new MemoryStream(File.ReadAllBytes(file)))
            is { CoffHeader.Machine: Machine.I386, CorHeader.ManagedNativeHeaderDirectory.Size: 0 };
    }

    [Test]
    public void The_search_finds_each_kind_of_secret()
    {
        foreach (var file in Directory.GetFiles(Checkout.At("reference/solution")).Append(Installed.PrivateExam))
        {
            Secrets.In(File.ReadAllBytes(file)).ShouldNotBeEmpty(file);
            Secrets.In(Encoding.Unicode.GetBytes(File.ReadAllText(file))).Any().ShouldBeTrue(file);
        }

        var variants = Directory.GetDirectories(Checkout.At("reference/variants"));
        variants.ShouldNotBeEmpty();
        variants.ShouldAllBe(variant => SecretsIn(variant).Length > 0);
        Secrets.In("with = \"a = BigInteger.Abs(a) % n;\""u8.ToArray()).ShouldNotBeEmpty();

        // The reference is compiled into these tests.
        var compiled = File.ReadAllBytes(typeof(ContentsTests).Assembly.Location);
        Secrets.In(compiled).ShouldContain("Lab5.Solution.MillerRabin");
    }

    private static string[] SecretsIn(string folder) =>
    [
        .. from file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
           from secret in Secrets.In(File.ReadAllBytes(file))
           select $"{Path.GetFileName(file)}: {secret}",
    ];
}
