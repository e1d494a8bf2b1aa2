using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Lab5.Grading.Exams;

/// <summary>
/// The tasks of an exam, read from its JSON only as far as they are needed. The core tasks come first,
/// so grading them costs the same however many follow.
/// </summary>
/// <param name="unread">The JSON after the bracket that opens the list of tasks.</param>
internal sealed class LazyExamTasks(ReadOnlyMemory<byte> unread, JsonReaderState state, JsonTypeInfo<ExamTask> shape)
    : IReadOnlyList<ExamTask>
{
    private readonly List<ExamTask> read = [];

    public int Count => Enumerable.Range(0, int.MaxValue).First(index => At(index) is null);

    public ExamTask this[int index] => At(index) ?? throw new ArgumentOutOfRangeException(nameof(index));

    public IEnumerator<ExamTask> GetEnumerator()
    {
        for (int index = 0; At(index) is { } task; index++)
        {
            yield return task;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private ExamTask? At(int index)
    {
        lock (read)
        {
            while (read.Count <= index)
            {
                var reader = new Utf8JsonReader(unread.Span, isFinalBlock: true, state);
                reader.Read();
                if (reader.TokenType == JsonTokenType.EndArray)
                {
                    return null;
                }

                read.Add(JsonSerializer.Deserialize(ref reader, shape)!);
                unread = unread[(int)reader.BytesConsumed..];
                state = reader.CurrentState;
            }

            return read[index];
        }
    }
}
