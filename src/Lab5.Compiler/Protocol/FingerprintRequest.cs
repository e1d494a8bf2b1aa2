namespace Lab5.Compiler;

/// <summary>Asks for a hash of all the compiled code that each class can reach.</summary>
/// <param name="Classes">Their metadata tokens.</param>
public sealed record FingerprintRequest(byte[] Assembly, byte[] Symbols, IReadOnlyList<int> Classes, double Seconds)
    : Request(Seconds);

/// <param name="Hashes">One for each class of the request.</param>
public sealed record Fingerprints(IReadOnlyList<string> Hashes) : Result;
