// SPDX-License-Identifier: GPL-2.0
/*
 * pages: for the host. Edits the top rows of the terminal so that ncurses uses its short
 * cuts, and puts the byte 034 after each page.
 */

#include <curses.h>
#include <stdio.h>

#define ROWS	3

static WINDOW *window;

static void show(void)
{
	wrefresh(window);
	putchar('\034');
	fflush(stdout);
}

/* No two rows are alike, and each is long enough to be worth moving. */
static void fill(int row, int length)
{
	static unsigned int dice;

	wmove(window, row, 0);
	wclrtoeol(window);
	for (int col = 0; col < length; col++) {
		dice = dice * 1664525 + 1013904223;
		mvwinsch(window, row, col, 'a' + (dice >> 16) % 26);
	}
}

static void move_rows(int row, int count)
{
	wmove(window, row, 0);
	winsdelln(window, count);
	fill(count > 0 ? row : ROWS - 1, COLS - 1);
	show();
}

static void edit_row(int length)
{
	fill(1, length);
	show();
	mvwinsch(window, 1, 1, '+');
	show();
	mvwdelch(window, 1, 0);
	show();
	mvwhline(window, 1, 0, '=', COLS - 1);
	show();
	mvwhline(window, 1, 1, ' ', COLS - 3);
	show();
}

/* ncurses scrolls only three rows or more, so this takes the whole terminal. */
static void push_down(void)
{
	window = stdscr;
	idlok(window, TRUE);
	for (int row = 0; row < LINES; row++)
		fill(row, COLS - 1);
	show();
	move_rows(0, 1);
	move_rows(1, 1);
	move_rows(0, 2);
}

int main(void)
{
	initscr();
	typeahead(-1);
	window = newwin(ROWS, COLS, 0, 0);
	idlok(window, TRUE);

	for (int row = 0; row < ROWS; row++)
		fill(row, COLS);
	show();
	for (int row = 0; row < ROWS - 1; row++) {
		move_rows(row, -1);
		move_rows(row, 1);
	}
	edit_row(COLS - 2);
	edit_row(COLS);

	wmove(window, 1, 3);
	wclrtobot(window);
	show();
	push_down();
	wclear(window);
	mvwaddstr(window, 2, 4, "end");
	show();

	return 0;
}
