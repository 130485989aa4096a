#pragma once

// Includes as little of Windows as will do, since the rest has macros for plain words, such as `interface`.
#ifdef _WIN32
#ifndef WIN32_LEAN_AND_MEAN
#define WIN32_LEAN_AND_MEAN
#endif
#ifndef NOMINMAX
#define NOMINMAX
#endif
#undef APIENTRY // glad and GLFW define it when they come first
#include <windows.h>
#endif
