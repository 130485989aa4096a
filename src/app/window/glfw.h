#pragma once

// glad declares OpenGL, so GLFW must not.
#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
