# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/upd16312-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of the uPD16312's family on SPI

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

allOf:
  - $ref: line-display-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - $ref: /schemas/input/input.yaml#
  - $ref: /schemas/input/matrix-keymap.yaml#

properties:
  reg:
    maxItems: 1

  default-brightness:
    maximum: 8

  spi-max-frequency:
    maximum: 1000000

  spi-3wire:
    type: boolean
    description: DIN and DOUT are on one bidirectional line of the controller.

  vee-supply:
    description: The high-voltage supply.

  num-grids:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Grids to scan at start. By default the fewest that fit the glass.

  linux,keymap:
    description: The rows are the KS pins, and the columns the key inputs.

  poll-interval:
    minimum: 1
    maximum: 10000
    default: 20

  debounce-delay-ms:
    maximum: 1000
    default: 10

  gpio-controller:
    description: The lines are the LED outputs, and then any switch inputs.

  '#gpio-cells':
    const: 2

patternProperties:
  '^(keypad,num-(rows|columns)|linux,(code|input-type|keycodes)|(power-off|reset)-time-sec)$':
    description: The matrix and its events are fixed. Older device trees may have this.
    deprecated: true

additionalProperties: true
