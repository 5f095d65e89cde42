// Every stack buffer in the numerical kernels is written before it is read.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
