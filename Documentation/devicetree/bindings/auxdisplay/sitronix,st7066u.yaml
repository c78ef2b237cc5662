# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7066u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-compatible character LCD and VFD controllers

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

description:
  Drives up to 80 characters from a parallel bus. The ST7066U stands for every
  LCD controller with the HD44780's instructions. The PT6314 has them on a VFD.

properties:
  compatible:
    enum:
      - princeton,pt6314
      - sitronix,st7066u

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

  default-brightness:
    maximum: 4

  leds: false

required:
  - compatible

allOf:
  - $ref: parallel-lcd-common.yaml#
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
  - if:
      properties:
        compatible:
          const: sitronix,st7066u
    then:
      properties:
        default-brightness:
          maximum: 1

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "sitronix,st7066u";
        data-gpios = <&expander 4 GPIO_ACTIVE_HIGH>, <&expander 5 GPIO_ACTIVE_HIGH>,
                     <&expander 6 GPIO_ACTIVE_HIGH>, <&expander 7 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&expander 0 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&expander 1 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&expander 2 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&expander 3 GPIO_ACTIVE_HIGH>;
        display-height-chars = <4>;
        display-width-chars = <20>;
    };
