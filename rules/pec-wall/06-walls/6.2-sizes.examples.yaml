format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 6.2.2/storey-height on the limit
    given: {restraintHeight: 6000}
    expect: {6.2.2/storey-height: pass 1}
  - name: 6.2.2/storey-height not met
    given: {restraintHeight: 6100}
    expect: {6.2.2/storey-height: fail}
  - name: 6.2.2/unsupported-length on the limit
    given: {length: 6000}
    expect: {6.2.2/unsupported-length: pass 1}
  - name: 6.2.2/unsupported-length not met
    given: {length: 6100}
    expect: {6.2.2/unsupported-length: fail}
  - name: 6.2.2/unsupported-length between supports
    given: {length: 8000, unsupportedLength: 3000, endB: {kind: end-column, depth: 400, flangeWidth: 400, flangeThickness: 16, webThickness: 10}}
    expect: {6.2.2/unsupported-length: pass 0.5}
  - name: 6.2.2/thickness not met
    given: {thickness: 160, stiffenerWidth: 76}
    expect: {6.2.2/thickness: fail}
  - name: 6.2.2/thickness on the limit
    given: {thickness: 150, stiffenerWidth: 71, shape: T}
    expect: {6.2.2/thickness: pass 1}
  - name: 6.2.2/flange on the limit
    subject: W1/endA
    given: {flangeThickness: 8}
    expect: {6.2.2/flange: pass 1}
  - name: 6.2.2/flange not met
    subject: W1/endA
    given: {flangeThickness: 7}
    expect: {6.2.2/flange: fail}
  - name: 6.2.2/end-web on the limit
    subject: W1/endA
    given: {webThickness: 6}
    expect: {6.2.2/end-web: pass 1}
  - name: 6.2.2/end-web not met
    subject: W1/endA
    given: {webThickness: 5}
    expect: {6.2.2/end-web: fail}
  - name: 6.2.2/web not met
    given: {plateThickness: 5}
    expect: {6.2.2/web: fail}
  - name: 6.2.2/stiffener on the limit
    given: {stiffenerThickness: 5}
    expect: {6.2.2/stiffener: pass 1}
  - name: 6.2.2/stiffener not met
    given: {stiffenerThickness: 4}
    expect: {6.2.2/stiffener: fail}
  - name: 6.2.2/stiffener-to-web not met
    given: {stiffenerThickness: 5}
    expect: {6.2.2/stiffener-to-web: fail}
  - name: 6.2.2-a least thicknesses
    given: {thickness: 170, length: 2400, stiffenerWidth: 81, endA: {flangeThickness: 8, webThickness: 6}}
    expect: {6.2.2/storey-height: pass 0.58824 E34, 6.2.2/unsupported-length: pass 0.470588, 6.2.2/thickness: pass 1, 6.2.2/web: pass 0.75,
             6.2.2/stiffener-to-web: pass 1, W1/endA: {6.2.2/flange: pass 1, 6.2.2/end-web: pass 1}}
  - name: 6.2.2/limb-ratio met
    expect: {6.2.2/limb-ratio: pass 0.5}
  - name: 6.2.2/limb-ratio not met
    given: {length: 800}
    expect: {6.2.2/limb-ratio: fail}
  - name: 6.2.2/limb-ratio outside scope
    subject: W2/flange
    given: {length: 700}
    expect: {6.2.2/limb-ratio: outside-scope}
  - name: 6.2.2/flange-wall on the limit
    subject: W2/web/endA
    given: {W2/flange: {length: 600}}
    expect: {6.2.2/flange-wall: pass 1}
  - name: 6.2.2/flange-wall not met
    subject: W2/web/endA
    given: {W2/flange: {length: 590}}
    expect: {6.2.2/flange-wall: fail}
  - name: 6.2.2/end-column on the limit
    subject: W1/endB
    given: {kind: end-column, depth: 400, flangeWidth: 450}
    expect: {6.2.2/end-column: pass 1}
  - name: 6.2.2/end-column not met
    subject: W1/endB
    given: {kind: end-column, depth: 400, flangeWidth: 350}
    expect: {6.2.2/end-column: fail}
  - name: 6.2.2/flange-wall-named square to the limb
    subject: W2/web/endA
    expect: {6.2.2/flange-wall-named: none}
  - name: 6.2.2/flange-wall-named a limb is not its own flange wall
    subject: W2/web/endA
    given: {flangeWall: web}
    expect: {6.2.2/flange-wall-named: needs-data}
  - name: 6.2.2/flange-wall-named nor is another wall
    subject: W2/web/endA
    given: {flangeWall: W1}
    expect: {6.2.2/flange-wall-named: needs-data}
