// CMake builds this to learn whether a compiler has all that it needs for WebAssembly.
#include <string>

int main(int count, char** /*words*/) { return std::to_string(count).empty() ? 1 : 0; }
