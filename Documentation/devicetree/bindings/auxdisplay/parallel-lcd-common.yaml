# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/parallel-lcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character displays with an HD44780-like bus on GPIOs

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

allOf:
  - $ref: lcd-common.yaml#

properties:
  data-gpios:
    description: DB0 to DB7, or DB4 to DB7 on a 4-bit bus.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    maxItems: 1

  rs-gpios:
    description: Register select.
    maxItems: 1

  rw-gpios:
    description: R/W, unless it is tied to ground.
    maxItems: 1

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  njr,read-busy-flag:
    type: boolean
    description:
      The host's data lines can take the 5 V that the chip drives when it is
      read.

required:
  - data-gpios
  - enable-gpios
  - rs-gpios

dependencies:
  njr,read-busy-flag: [rw-gpios]

additionalProperties: true
