format: 1
from: example-design.yaml
subject: G1
examples:
  - name: 6.10.2 provided is met
    subject: G1/seat
    given: {place: inner-column, stiffened: true}
    expect: {6.10.2/provided: pass}
  - name: 6.10.2 provided is not met
    subject: G1/seat
    given: {place: inner-column, stiffened: false}
    expect: {6.10.2/provided: fail}
  - name: 6.10.2 outstand is met
    subject: G1/seat
    given: {stiffenerWidth: 150}
    expect: {6.10.2/outstand: pass 1}
  - name: 6.10.2 outstand is not met
    subject: G1/seat
    given: {stiffenerWidth: 155}
    expect: {6.10.2/outstand: fail}
  - name: 6.10.3 is met
    subject: K1
    given: {beamJoint: rigid}
    expect: {6.10.3: pass}
  - name: 6.10.3 is not met
    subject: K1
    given: {beamJoint: pinned}
    expect: {6.10.3: fail}
  - name: 6.10.6 width is met
    subject: B1
    given: {role: secondary, onFlatWebGirder: true, endRibWidth: 250}
    expect: {6.10.6/width: pass}
  - name: 6.10.6 width is not met
    subject: B1
    given: {role: secondary, onFlatWebGirder: true, endRibWidth: 200}
    expect: {6.10.6/width: fail}
  - name: 6.10.6 depth is met
    subject: B1
    given: {role: secondary, onFlatWebGirder: true, endRibDepth: 1000}
    expect: {6.10.6/depth: pass}
  - name: 6.10.6 depth is not met
    subject: B1
    given: {role: secondary, onFlatWebGirder: true, endRibDepth: 900}
    expect: {6.10.6/depth: fail}
  - name: 6.10.7 tube is met
    given: {endTube: 40x40x2.5}
    expect: {6.10.7/tube: pass}
  - name: 6.10.7 tube is not met
    given: {endTube: none}
    expect: {6.10.7/tube: fail}
  - name: 6.10.7 plate-width is met
    given: {endPlateWidth: 250}
    expect: {6.10.7/plate-width: pass}
  - name: 6.10.7 plate-width is not met
    given: {endPlateWidth: 240}
    expect: {6.10.7/plate-width: fail}
  - name: 6.10.7 plate-depth is met
    given: {endPlateDepth: 1000}
    expect: {6.10.7/plate-depth: pass}
  - name: 6.10.7 plate-depth is not met
    given: {endPlateDepth: 950}
    expect: {6.10.7/plate-depth: fail}
  - name: 6.10.7 double-nuts is met
    given: {doubleNuts: true}
    expect: {6.10.7/double-nuts: pass}
  - name: 6.10.7 double-nuts is not met
    given: {doubleNuts: false}
    expect: {6.10.7/double-nuts: fail}
  - name: 6.10.7 tube-size is met
    given: {endTube: 40x40x2.5, endSpan: false}
    expect: {6.10.7/tube-size: pass}
  - name: 6.10.7 tube-size is not met
    given: {endTube: 40x40x2.5, endSpan: true}
    expect: {6.10.7/tube-size: fail}
