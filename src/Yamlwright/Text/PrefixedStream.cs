namespace Yamlwright.Text;

/// <summary>Gives back the bytes that were read to detect an encoding, and then the rest of the input.</summary>
internal sealed class PrefixedStream(byte[] prefix, Stream rest) : MemoryStream(prefix, writable: false)
{
    public override int Read(byte[] buffer, int offset, int count) =>
        base.Read(buffer, offset, count) is > 0 and int read ? read : rest.Read(buffer, offset, count);
}
