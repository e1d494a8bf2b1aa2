namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        _ = new Union { Text = "text" }.Numbers;
    }

    [System.Runtime.InteropServices.StructLayout(System.Runtime.InteropServices.LayoutKind.Explicit)]
    private struct Union
    {
        [System.Runtime.InteropServices.FieldOffset(0)]
        public string Text;

        [System.Runtime.InteropServices.FieldOffset(0)]
        public int[] Numbers;
    }
}
