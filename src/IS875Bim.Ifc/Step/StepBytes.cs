using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IS875Bim.Ifc.Step;

/// <summary>
/// A file's bytes in one block. They are kept in an array of longs, because an array of bytes ends at 2 GB.
/// </summary>
internal sealed class StepBytes
{
    private const int Window = 1 << 30;

    private readonly long[] words;

    private StepBytes(long capacity) => words = GC.AllocateUninitializedArray<long>((int)(capacity / sizeof(long)) + 1);

    public long Length { get; private set; }

    /// <summary>Reads to the end of the stream, but no more than <paramref name="capacity"/> bytes.</summary>
    public static StepBytes Read(Stream stream, long capacity)
    {
        var bytes = new StepBytes(capacity);
        while (bytes.Length < capacity && stream.Read(bytes.At(bytes.Length, capacity)) is > 0 and var read)
        {
            bytes.Length += read;
        }

        return bytes;
    }

    /// <summary>The bytes from an offset on, up to 1 GB of them.</summary>
    public ReadOnlySpan<byte> From(long offset) => At(offset, Length);

    public long Count(byte value, long start, long end)
    {
        long count = 0;
        for (var offset = start; offset < end; offset += Window)
        {
            count += At(offset, end).Count(value);
        }

        return count;
    }

    /// <summary>The CRC-32 of all the bytes, as a zip records it.</summary>
    public uint Checksum()
    {
        var crc = new Crc32();
        for (long offset = 0; offset < Length; offset += Window)
        {
            crc.Append(From(offset));
        }

        return crc.GetCurrentHashAsUInt32();
    }

    public void CopyTo(Stream stream, long start, long end)
    {
        for (var offset = start; offset < end; offset += Window)
        {
            stream.Write(At(offset, end));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> At(long start, long end)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)start, (ulong)end);
        ref var first = ref Unsafe.As<long, byte>(ref MemoryMarshal.GetArrayDataReference(words));
        return MemoryMarshal.CreateSpan(ref Unsafe.Add(ref first, (nint)start), (int)Math.Min(end - start, Window));
    }
}
