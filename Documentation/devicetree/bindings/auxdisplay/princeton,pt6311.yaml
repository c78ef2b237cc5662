# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/princeton,pt6311.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Princeton PT6311 and NEC uPD16311 VFD controller

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

description:
  Drives from 8 grids of 20 segments to 16 grids of 12. It also scans 12x4 keys,
  and has five LED outputs and four switch inputs.

allOf:
  - $ref: upd16312-common.yaml#

properties:
  compatible:
    oneOf:
      - const: nec,upd16311
      - items:
          - const: princeton,pt6311
          - const: nec,upd16311

  num-grids:
    minimum: 8
    maximum: 16

  linux,keymap:
    minItems: 1
    maxItems: 48
    items:
      maximum: 0x0b0302ff

  gpio-line-names:
    maxItems: 9

  digits:
    type: object
    patternProperties:
      '^digit@':
        type: object
        properties:
          segments:
            items:
              items:
                - maximum: 15
                - maximum: 19

  leds:
    type: object
    patternProperties:
      '^(bar|led)@':
        type: object
        properties:
          reg:
            items:
              items:
                - maximum: 15
                - maximum: 19

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/input/input.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "princeton,pt6311", "nec,upd16311";
            reg = <0>;
            spi-max-frequency = <500000>;
            linux,keymap = <MATRIX_KEY(0, 1, KEY_PLAYCD)>;
        };
    };
