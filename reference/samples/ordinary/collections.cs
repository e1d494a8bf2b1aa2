using System.Buffers;
using System.Buffers.Binary;
using System.Collections;
using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Lab5.Solution;

public sealed partial class Fermat
{
    partial void Misbehave()
    {
        int[] numbers = [.. Enumerable.Range(1, 20)];
        _ = from n in numbers group n by n % 3 into same orderby same.Key select new { same.Key, Sum = same.Sum() };
        _ = numbers.Chunk(3).Index().CountBy(pair => pair.Index).ToLookup(pair => pair.Key)[0].ToFrozenSet();
        ImmutableArray<int> fixedList = [1, .. numbers[^3..]];
        ImmutableList<int> tree = [.. fixedList.Where(int.IsOddInteger)];
        IReadOnlyList<int> hidden = [1, 2, .. tree];
        List<int> copied = [.. hidden, 3];
        new PriorityQueue<string, DayOfWeek>().Enqueue("a", DateOnly.FromDateTime(DateTime.Now).DayOfWeek);
        new SortedDictionary<Version, BitArray>(Comparer<Version>.Default)[new Version(1, 0)] = new BitArray(9);
        new ObservableCollection<TimeOnly>().CollectionChanged += (_, change) => _ = change.Action;
        new ConditionalWeakTable<object, string>().Add(this, "a");
        CollectionsMarshal.GetValueRefOrAddDefault(new Dictionary<int, int>(), 1, out _)++;
        Span<uint> words = stackalloc uint[] { 1, 2, 3, 4 };
        _ = new BigInteger(MemoryMarshal.AsBytes(words)) + BitOperations.PopCount(words[0]);
        BinaryPrimitives.WriteInt32BigEndian(ArrayPool<byte>.Shared.Rent(8), 1);
        _ = Vector128.Create(1) + Vector128<int>.One;
        _ = (new int[2, 3].GetLength(1), Array.BinarySearch(numbers, 4), GC.AllocateUninitializedArray<byte>(9));
    }
}
