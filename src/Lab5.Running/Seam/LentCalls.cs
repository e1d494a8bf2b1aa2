using Lab5.Grading.Tasks;

namespace Lab5.Grading.Running;

/// <summary>Answers a solution's call to what its task lends it, where the question did not carry the answer.</summary>
internal static class LentCalls
{
    /// <summary>The reply to a call that is too large or malformed.</summary>
    public const string NoAnswer = "no-answer";

    /// <summary>The judge's time is not metered, so it takes no huge calls.</summary>
    private const int LongestCall = 4000;

    public static string Answer(Lending? lending, string call)
    {
        if (lending is null || call.Length > LongestCall)
        {
            return NoAnswer;
        }

        try
        {
            return lending.Answer(new Question(call));
        }
        catch (ArgumentException)
        {
            return Value.Refusal;
        }
        catch (Exception error) when (error is InvalidOperationException or IndexOutOfRangeException)
        {
            // The worker is trusted no more than the code in it: an argument is missing, or is of another kind.
            return NoAnswer;
        }
    }
}
