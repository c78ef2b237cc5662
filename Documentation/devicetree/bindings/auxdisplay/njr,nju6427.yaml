# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/njr,nju6427.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NJU6427 character LCD controller

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

description:
  Drives two or three rows of ten characters from a parallel bus. An icon's reg
  is <row dot-row>, for the output SEG51.

allOf:
  - $ref: parallel-lcd-common.yaml#

properties:
  compatible:
    const: njr,nju6427

  display-height-chars:
    enum: [2, 3]
    default: 3

  display-width-chars:
    maximum: 10
    default: 10

  default-brightness:
    maximum: 1

  leds:
    type: object
    patternProperties:
      '^(bar|led)@':
        type: object
        properties:
          reg:
            items:
              items:
                - maximum: 2
                - maximum: 7

required:
  - compatible

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "njr,nju6427";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        display-height-chars = <3>;
        display-width-chars = <10>;
    };
