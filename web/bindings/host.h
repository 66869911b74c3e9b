// The functions that the module imports from web/scripts/core.js.
#pragma once

#include <cstddef>

#ifdef __wasm__
#define ISCT_IMPORT(name) __attribute__((import_name(#name))) name
#define ISCT_EXPORT(name) extern "C" __attribute__((export_name(#name))) void call_##name()
#else
#define ISCT_IMPORT(name) name
#define ISCT_EXPORT(name) extern "C" void call_##name()
#endif

extern "C" {

/// Each copies an argument of the present call to `to`, unless that is null, and returns its size.
std::size_t ISCT_IMPORT(host_numbers)(const char* name, double* to);
std::size_t ISCT_IMPORT(host_text)(const char* name, char* to);

/// Each sets a member of the present call's result, or adds to a member that is a list.
void ISCT_IMPORT(host_give_number)(const char* name, double value);
void ISCT_IMPORT(host_give_text)(const char* name, const char* text);
void ISCT_IMPORT(host_give_numbers)(const char* name, const double* values, std::size_t count);
void ISCT_IMPORT(host_append_numbers)(const char* name, const double* values, std::size_t count);

/// Hands the result so far to the caller, and begins a new one.
void ISCT_IMPORT(host_report)();
[[noreturn]] void ISCT_IMPORT(host_fail)(const char* message);
}
