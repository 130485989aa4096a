#pragma once

#include "curves/support/error.h"

namespace batten {

/// An error whose line breaks are all Batten's own. In any other, one came with a user's text, and is shown as a
/// code.
class MultilineError : public Error {
public:
    using Error::Error;
};

} // namespace batten
