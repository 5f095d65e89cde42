using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Inventory.Perishables.Analysis;

/// <summary>A streaming, ordered, parallel map with a bounded read-ahead.</summary>
/// <remarks>PLINQ's ordered merge buffers without bound behind a slow item, and wraps errors in an AggregateException.</remarks>
internal static class OrderedParallel
{
    private const int LargestChunk = 256;
    private const int ChunksPerThread = 4;

    /// <summary>A chunk ends early at this size, so that large items after many small ones cannot fill the memory.</summary>
    private const int ChunkBytes = 1_000_000;

    /// <summary>Chunks grow until each takes about this long, so that quick items do not pay for a task each.</summary>
    private static readonly TimeSpan ChunkTime = TimeSpan.FromMilliseconds(2);

    public static IEnumerable<TResult> Map<T, TResult>(
        IEnumerable<T> items,
        Func<T, CancellationToken, TResult> work,
        Func<T, int>? bytesOf,
        int threads,
        IProgress<long>? progress,
        CancellationToken cancellationToken
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        using IEnumerator<T> source = items.GetEnumerator();
        var workers = new TaskFactory(new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler);
        var running = new Queue<Task<(TResult[] Results, TimeSpan Took)>>();
        (CancellationToken token, int size, long done, bool more) = (stop.Token, 1, 0, true);
        ExceptionDispatchInfo? readError = null;
        try
        {
            while (true)
            {
                cancellationToken.ThrowIfCancellationRequested();
                while (more && running.Count < (long)ChunksPerThread * threads)
                {
                    List<T> chunk = Read(source, size, bytesOf, ref readError);
                    more = chunk.Count > 0 && readError is null;
                    running.Enqueue(workers.StartNew(() => Run(chunk, work, token), CancellationToken.None));
                }

                if (!running.TryDequeue(out Task<(TResult[] Results, TimeSpan Took)>? next))
                {
                    break;
                }

                (TResult[] results, TimeSpan took) = next.GetAwaiter().GetResult();
                size = (took / ChunkTime) switch
                {
                    < 1 => Math.Min(LargestChunk, Math.Max(size, 2 * results.Length)),
                    > 4 => Math.Max(1, results.Length / 2),
                    _ => size,
                };
                foreach (TResult result in results)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    yield return result;
                }

                progress?.Report(done += results.Length);
            }

            // Whatever was read before the input failed has been answered by now.
            readError?.Throw();
        }
        finally
        {
            // No work may outlive the enumeration, since it calls the user's code.
            stop.Cancel();
            Task.WhenAny(Task.WhenAll(running)).Wait(CancellationToken.None);
        }
    }

    private static List<T> Read<T>(IEnumerator<T> source, int size, Func<T, int>? bytesOf, ref ExceptionDispatchInfo? error)
    {
        var chunk = new List<T>(size);
        try
        {
            for (long bytes = 0; chunk.Count < size && bytes < ChunkBytes && source.MoveNext();)
            {
                chunk.Add(source.Current);
                bytes += bytesOf?.Invoke(source.Current) ?? 0;
            }
        }
        catch (Exception failure)
        {
            error = ExceptionDispatchInfo.Capture(failure);
        }

        return chunk;
    }

    private static (TResult[] Results, TimeSpan Took) Run<T, TResult>(
        List<T> chunk,
        Func<T, CancellationToken, TResult> work,
        CancellationToken token
    )
    {
        long start = Stopwatch.GetTimestamp();
        var results = new TResult[chunk.Count];
        for (int i = 0; i < results.Length; i++)
        {
            token.ThrowIfCancellationRequested();
            results[i] = work(chunk[i], token);
        }

        return (results, Stopwatch.GetElapsedTime(start));
    }
}
