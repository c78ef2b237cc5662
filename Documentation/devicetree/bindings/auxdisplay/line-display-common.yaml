# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/line-display-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of segment and character line displays

maintainers:
  - linedisp maintainers <maintainers@users.noreply.linedisp.example>

description:
  The glass is described by lines. A line is the crossing of a grid and a
  segment output, written <grid segment>, with both counted from 0. The grid is
  the row of the controller's RAM map.

properties:
  label:
    description: A name for the display.

  default-brightness:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The brightness at start, 0 for dark. By default the brightest.
    maximum: 240

  default-message:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The text at start, in UTF-8, with up to 4096 characters a row. Empty for
      none. By default the name and release of the operating system.

  retain-state-shutdown:
    type: boolean
    description: The glass stays lit and its supplies on at power-off and reboot.

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The cells in a row of the display's own text. On segment glass these are
      the first so many digits, and the rest can be reached only through fields.
    minimum: 1
    maximum: 4096

  vdd-supply:
    description: The logic supply.

  digits:
    type: object
    description: The digits of segment glass.
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

      linedisp,follow-duty:
        type: boolean
        description:
          The glass may have fewer digits than are listed. The first digit that
          the duty does not drive drops out, with all those after it. Without
          this property, a duty must drive every digit.

    patternProperties:
      '^digit@[0-9a-f]+$':
        type: object
        additionalProperties: false

        properties:
          reg:
            description: The position from the left, from 0 and without gaps.
            items:
              - maximum: 319

          segments:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            description:
              The line of each segment. A line may come twice in one digit,
              and never in two digits. If it is named for two strokes that each
              have a line of their own too, it is a dot where they meet.
            minItems: 1
            maxItems: 32
            items:
              items:
                - description: grid
                  maximum: 15
                - description: segment output
                  maximum: 27

          segment-names:
            description:
              What each of the lines lights. A name may be left out or come
              twice. The marks dp, comma and colon are those after the digit.
              Without this property, 7 lines are a to g, and 14 lines are a to
              f, g1, g2 and h to m.
            minItems: 1
            maxItems: 32
            items:
              enum: [a, b, c, d, e, f, g, g1, g2, h, i, j, k, l, m, center,
                     dp, comma, colon]

        required:
          - reg
          - segments

  fields:
    type: object
    description:
      Up to 32 groups of cells that can be written apart from each other. They
      may not overlap, nor cross from one row to the next. Without this node,
      each row of a display of several rows is a field.
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 1

    patternProperties:
      '^field@[0-9a-f]+$':
        type: object
        additionalProperties: false

        properties:
          reg:
            description: The first cell, from 0 in reading order, and how many.
            maxItems: 1

          label:
            description: What the field is for. No two fields have the same.
            pattern: '^[A-Za-z0-9_-]{1,31}$'

        required:
          - reg
          - label

  leds:
    type: object
    description: The icons.
    additionalProperties: false

    properties:
      '#address-cells':
        const: 2

      '#size-cells':
        const: 0

    patternProperties:
      '^(bar|led)@[0-9a-f]+,[0-9a-f]+$':
        type: object
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            description:
              The icon's line, or the lines of a disc or a level bar in the order
              in which they light. A line may be in one icon of each kind, and may
              be that of a digit's mark, which the icon then inverts.
            minItems: 1
            maxItems: 32
            items:
              items:
                - description: grid
                  maximum: 15
                - description: segment output
                  maximum: 27

        patternProperties:
          '^(active-low|flash-max-.*|inactive-high-impedance|led-max-microamp|led-sources|panic-indicator)$':
            description: Has no meaning for an icon. Older device trees may have it.
            deprecated: true

        required:
          - reg

additionalProperties: true
