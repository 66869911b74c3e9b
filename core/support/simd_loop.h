#pragma once

/// Stands before a loop whose passes are independent, and asks for vector code. MSVC's default
/// OpenMP is too old to have the directive.
#ifdef _MSC_VER
#define ISCT_SIMD_LOOP
#else
#define ISCT_SIMD_LOOP _Pragma("omp simd")
#endif
