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

required:
  - compatible

allOf:
  - $ref: parallel-lcd-common.yaml#
  - $ref: hd44780-module-common.yaml#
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
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&gpio 12 GPIO_ACTIVE_LOW>;
        display-height-chars = <4>;
        display-width-chars = <20>;
    };
