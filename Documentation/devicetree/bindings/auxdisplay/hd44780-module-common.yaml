# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hd44780-module-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of HD44780-compatible modules on any bus

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

properties:
  display-height-chars:
    enum: [1, 2, 4]
    default: 2

  display-width-chars:
    minimum: 8
    maximum: 40
    default: 16

  sitronix,single-line:
    type: boolean
    description:
      The module's one row of 16 characters is a single line of the controller.
      Most such modules have two lines of eight, side by side.

  character-rom:
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic]
    description:
      The controller's character table, which cannot be read from it. Without
      this, nothing is known of it but ASCII.

  default-brightness:
    maximum: 4

  leds: false

allOf:
  - if:
      required:
        - display-height-chars
      properties:
        display-height-chars:
          const: 4
    then:
      properties:
        display-width-chars:
          enum: [16, 20]

additionalProperties: true
