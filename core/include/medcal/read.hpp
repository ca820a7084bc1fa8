#pragma once

/// Reads the files that people have. What is ambiguous is refused, never guessed.
#include "medcal/design.hpp"
#include "medcal/open/opened.hpp"
#include "medcal/read/file.hpp"
