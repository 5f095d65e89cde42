using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;

namespace Inventory.Benchmarks;

[MemoryDiagnoser]
[CategoriesColumn]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
[System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "BenchmarkDotNet runs only instance methods.")]
public class SolveBenchmarks
{
    [Benchmark(Baseline = true), BenchmarkCategory("decay")]
    public double Decay() => Workloads.Decay();

    [Benchmark, BenchmarkCategory("decay")]
    public double DecayPlain() => PlainBaseline.Decay();

    [Benchmark, BenchmarkCategory("decay")]
    public double DecayFromLambdas() => Workloads.DecayFromLambdas();

    [Benchmark(Baseline = true), BenchmarkCategory("kumar")]
    public double Kumar() => Workloads.Kumar();

    [Benchmark, BenchmarkCategory("kumar")]
    public double KumarPlain() => PlainBaseline.Kumar();

    [Benchmark(Baseline = true), BenchmarkCategory("kumar_singh")]
    public double KumarSingh() => Workloads.KumarSingh();

    [Benchmark, BenchmarkCategory("kumar_singh")]
    public double KumarSinghPlain() => PlainBaseline.KumarSingh();

    [Benchmark(Baseline = true), BenchmarkCategory("choudri")]
    public double Choudri() => Workloads.Choudri();

    [Benchmark, BenchmarkCategory("choudri")]
    public double ChoudriPlain() => PlainBaseline.Choudri();

    [Benchmark(Baseline = true), BenchmarkCategory("lambdas")]
    public double BuiltInTwin() => Workloads.BuiltInTwin();

    [Benchmark, BenchmarkCategory("lambdas")]
    public double Lambdas() => Workloads.Lambdas();

    [Benchmark, BenchmarkCategory("other")]
    public double Mohanreddy() => Workloads.Mohanreddy();

    [Benchmark, BenchmarkCategory("other")]
    public double PowerOfStock() => Workloads.PowerOfStock();

    [Benchmark, BenchmarkCategory("other")]
    public double BatchOf1000() => Workloads.Batch(1000, Environment.ProcessorCount);
}
