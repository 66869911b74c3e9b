// Programs written against release 1.0 find Step and SlitMap here, and through the drivers too.
#pragma once

#include "core/drivers/step.h"
