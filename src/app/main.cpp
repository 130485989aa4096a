#include "app/run.h"

int main(int count, char** arguments) {
    return batten::runProgram(count, arguments);
}
