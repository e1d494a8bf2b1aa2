namespace Lab5.Formats.Overview;

/// <summary>Students who have something in common. The dashboard can narrow its table to any group.</summary>
internal sealed class Group(IEnumerable<Student> students)
{
    public IReadOnlyList<Student> Students { get; } = [.. students.DistinctBy(student => student.Place)];

    public int Count => Students.Count;

    /// <summary>A bit for each row of the table, lowest first, in Base64: 336 characters for 2,000 rows.</summary>
    public string Bits
    {
        get
        {
            byte[] bits = new byte[Count == 0 ? 0 : (Students.Max(student => student.Place) / 8) + 1];
            foreach (Student student in Students)
            {
                bits[student.Place / 8] |= (byte)(1 << (student.Place % 8));
            }

            return Convert.ToBase64String(bits);
        }
    }
}
