namespace Lab5.Compiler;

/// <summary>The environment variables that tell the compiler of its start-up profile.</summary>
public static class ProfileVariables
{
    public const string File = "LAB5_STARTUP_PROFILE";

    /// <summary>Unless this is set, .NET writes a profile anew while other compilers may be reading it.</summary>
    public const string PlayOnly = "DOTNET_MultiCoreJitNoProfileGather";
}
