# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/linedisp,pcf8574-lcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-compatible character module with an I2C backpack

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

description:
  A backpack is a board with an 8-bit expander, whose lines carry the module's
  4-bit bus and switch its backlight. Many makers sell them, mostly with no name.
  No line may be named twice.

properties:
  compatible:
    enum:
      - linedisp,mcp23008-lcd
      - linedisp,pcf8574-lcd

  reg:
    maxItems: 1

  linedisp,controller:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The module's controller. The ST7066U stands for every LCD controller with
      the HD44780's instructions. The PT6314 has them on a VFD.
    enum: [pt6314, st7066u]
    default: st7066u

  linedisp,data-lines:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: The expander's lines for DB4 to DB7.
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  linedisp,enable-line:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The line for E.
    maximum: 7

  linedisp,rs-line:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The line for register select.
    maximum: 7

  linedisp,rw-line:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The line for R/W, unless that is tied to ground.
    maximum: 7

  linedisp,backlight-line:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The line that switches the backlight.
    maximum: 7

  linedisp,backlight-active-low:
    type: boolean
    description: The backlight is lit while its line is low.

required:
  - compatible
  - reg
  - linedisp,data-lines
  - linedisp,enable-line
  - linedisp,rs-line

allOf:
  - $ref: lcd-common.yaml#
  - $ref: hd44780-module-common.yaml#
  - if:
      properties:
        linedisp,controller:
          const: st7066u
    then:
      properties:
        default-brightness:
          maximum: 1

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@27 {
            compatible = "linedisp,pcf8574-lcd";
            reg = <0x27>;
            linedisp,data-lines = <4 5 6 7>;
            linedisp,rs-line = <0>;
            linedisp,rw-line = <1>;
            linedisp,enable-line = <2>;
            linedisp,backlight-line = <3>;
            display-height-chars = <4>;
            display-width-chars = <20>;
        };
    };
