using System.Diagnostics;

namespace Yamlwright.Cli.Terminal;

/// <summary>A count of files on the terminal's last line, once the work has taken a second.</summary>
internal sealed class Progress(Streams streams, int total)
{
    private readonly long started = Stopwatch.GetTimestamp();
    private int done;
    private bool isShown;

    public void Advance(int count)
    {
        done += count;
        if (done >= total || Stopwatch.GetElapsedTime(started).TotalSeconds < 1 || !streams.ErrorsAreTerminal)
            return;
        streams.WriteError($"\r{done} of {total} files");
        isShown = true;
    }

    public void Clear()
    {
        if (isShown)
            streams.WriteError("\r\e[K");
        isShown = false;
    }
}
