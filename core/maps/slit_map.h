// Programs written against release 1.0 find Step and SlitMap here, and through the drivers too.
#pragma once
// Internal. It is installed only because released programs may include it.

#include "core/drivers/step.h"
