using System.Globalization;

namespace Lab5.Compiler.Editing;

/// <summary>
/// The class that edited code calls. It is compiled with the student's files, so the allow-list holds in it too.
/// The worker sets <c>Chosen</c> and reads <c>Reached</c>.
/// </summary>
internal static class SwitchClass
{
    public const string Name = "Lab5Switches";

    /// <summary>How many of the tests of <c>Holds</c> settle a special case, and how many there are in all.</summary>
    public const int CaseTests = 13, AllTests = 20;

    /// <summary>How many of the updates of <c>Update</c> need no second variable, and how many need one.</summary>
    public const int UpdatesAlone = 5, UpdatesWithAnother = 7;

    /// <param name="firsts">The number of each switch's first edit, and then the number of all edits.</param>
    public static string Source(IReadOnlyList<int> firsts) => string.Create(CultureInfo.InvariantCulture, $$"""
        using Lab5Number = global::System.Numerics.BigInteger;

        internal static class {{Name}}
        {
            public static int[] Firsts = { {{string.Join(',', firsts)}} }, Chosen = new int[{{firsts.Count}}];
            public static bool[] Reached = new bool[{{firsts.Count}}];

            public static bool On(int at) { Reached[at] = true; return Chosen[at] != 0; }

            public static int Pick(int at, int every, int count) => (Chosen[at] - 1) / every % count;

            public static T Use<T>(T value) => value;

            public static int Adjust(int at, int x) => On(at) ? (int)Adjusted(at, x) : x;

            public static long Adjust(int at, long x) => On(at) ? (long)Adjusted(at, x) : x;

            public static Lab5Number Adjust(int at, Lab5Number x) => On(at) ? Adjusted(at, x) : x;

            static Lab5Number Adjusted(int at, Lab5Number x) => Chosen[at] switch
            {
                1 => ++x, 2 => --x, 3 => -x, 4 => x >> 1, 5 => x << 1, 6 => x + 2, 7 => x - 2, 8 => 0, _ => 1,
            };

            public static bool Holds(int at, int tests, params Lab5Number[] values)
            {
                Lab5Number x = values[Pick(at, tests, values.Length)];
                int small = x.Sign * (int)Lab5Number.Min(Lab5Number.Abs(x), 9), low = (int)(x & 7);
                return Pick(at, 1, tests) switch
                {
                    0 => small == 0, 1 => small == 1, 2 => small == -1, 3 => small == 2, 4 => small == 3,
                    5 => small < 0, 6 => small < 1, 7 => small < 2, 8 => small < 4, 9 => (low & 1) == 0,
                    10 => small != 0, 11 => small != 1, 12 => small != -1, 13 => small >= 0, 14 => (low & 1) == 1,
                    15 => (low & 3) == 3, 16 => low == 1, 17 => low == 3, 18 => low == 5, _ => low == 7,
                };
            }

            public static Lab5Number Update(int variant, Lab5Number x, params Lab5Number[] others)
            {
                if (variant < {{UpdatesAlone}})
                {
                    return variant switch { 0 => ++x, 1 => --x, 2 => -x, 3 => x >> 1, _ => x << 1 };
                }

                Lab5Number y = others[(variant - {{UpdatesAlone}}) / {{UpdatesWithAnother}}];
                return ((variant - {{UpdatesAlone}}) % {{UpdatesWithAnother}}) switch
                {
                    0 => y, 1 => x + y, 2 => x * y, 3 => x / y, 4 => x % y, 5 => (x % y + y) % y, _ => x * x % y,
                };
            }
        }
        """);
}
