# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/futaba,8-md-06inkm.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Futaba 8-MD-06INKM and 16-SD-13GINK dot-matrix VFDs

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

description:
  Tubes of 8 and 16 characters of 5 by 7 dots, with the controller inside.

properties:
  compatible:
    enum:
      - futaba,8-md-06inkm
      - futaba,16-sd-13gink

  reg:
    maxItems: 1

  reset-gpios:
    description: RESET, which is active low.
    maxItems: 1

  vh-supply:
    description:
      The high-voltage supply. On a board that makes its own, this is a fixed
      regulator that drives the board's enable pin.

  spi-max-frequency:
    maximum: 500000

  display-width-chars:
    maximum: 16

  digits: false

  leds: false

required:
  - compatible
  - reg

allOf:
  - $ref: line-display-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - if:
      properties:
        compatible:
          const: futaba,8-md-06inkm
    then:
      properties:
        display-width-chars:
          maximum: 8

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "futaba,8-md-06inkm";
            reg = <0>;
            spi-max-frequency = <500000>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            default-brightness = <40>;
        };
    };
