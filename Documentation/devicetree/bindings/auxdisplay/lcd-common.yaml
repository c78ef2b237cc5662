# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character displays with HD44780-like instructions

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

allOf:
  - $ref: line-display-common.yaml#

properties:
  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows of the glass.

  display-width-chars:
    description: Characters in a row.

  clock-frequency:
    description: The least frequency at which the chip's oscillator runs.
    minimum: 100000
    maximum: 350000
    default: 190000

  digits: false

additionalProperties: true
