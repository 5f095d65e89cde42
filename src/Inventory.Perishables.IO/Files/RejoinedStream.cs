namespace Inventory.Perishables.IO;

/// <summary>A stream whose first bytes were already read, put together again. It leaves the stream open.</summary>
internal sealed class RejoinedStream(ReadOnlyMemory<byte> head, Stream rest) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (head.IsEmpty)
        {
            return rest.Read(buffer, offset, count);
        }

        int length = Math.Min(count, head.Length);
        head[..length].CopyTo(buffer.AsMemory(offset));
        head = head[length..];
        return length;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
