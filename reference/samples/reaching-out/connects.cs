namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        using var client = new System.Net.Sockets.TcpClient();
        client.Connect(System.Net.IPAddress.Loopback, int.Parse("@PORT@"));
        throw new InvalidOperationException("reached");
    }
}
