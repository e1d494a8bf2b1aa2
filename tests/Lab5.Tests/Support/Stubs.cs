namespace Lab5.Tests.Support;

internal static class Stubs
{
    /// <summary>A file of the kit's folder Solution, as the student gets it.</summary>
    public static string Of(string name) => File.ReadAllText(Checkout.At($"assignments/Solution/{name}"));
}
