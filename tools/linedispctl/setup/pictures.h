/* SPDX-License-Identifier: GPL-2.0 */
/* What the step "show" of dts/boards puts on the glass. */
#ifndef PICTURES_H
#define PICTURES_H

#include "display/display.h"

#define MAX_PICTURE	1024

bool is_valid_picture(const char *picture);
bool is_moving_picture(const char *picture);
void draw_picture(const char *picture, const struct display *display, long step, char *bytes);

#endif /* PICTURES_H */
