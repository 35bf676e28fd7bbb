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
  - name: 6.2.2/unsupported-length beside an end column
    given: {length: 6400, endB: {kind: end-column, depth: 400, flangeWidth: 400, flangeThickness: 16, webThickness: 10}}
    expect: {6.2.2/unsupported-length: pass 1}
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
  - name: 6.2.2 one flange leaves the rest of the limb unsupported
    subject: W2/web
    given: {thickness: 150, stiffenerWidth: 70, length: 5400, stiffenerPairs: 12, centreX: 2700, unsupportedLength: 1400}
    expect: {l_u: 5200 mm, 6.2.2/unsupported-length: fail 1.15556 caution}
  - name: 6.2.2 the length follows from the limb
    subject: W2/web
    expect: {l_u: 1400 mm, 6.2.2/unsupported-length: pass}
  - name: 6.2.2 a short limb passes whatever its ends
    given: {endA: {kind: null}}
    expect: {6.2.2/unsupported-length: pass 0.266667}
  - name: 6.2.2 a longer one turns on them
    given: {length: 6200, endA: {kind: null}}
    expect: {6.2.2/unsupported-length: needs-data}
  - name: 6.2.2 up to thirty thicknesses
    given: {length: 6000, endA: {kind: null}}
    expect: {6.2.2/unsupported-length: pass 1}
  # The stem is 300 mm off the middle of a flange of 3000 mm, and its face 100 mm nearer the far end.
  - name: 6.2.2 the stem of a T holds its flange
    subject: W2/flange
    given: {length: 3000, centreY: 400, endA: {kind: hidden-column}, W2: {shape: T}}
    expect: {l_u: 1700 mm}
  - name: 6.2.2 a stem that stops short holds nothing
    subject: W2/flange
    given: {length: 3000, centreY: 400, centreX: -150, endA: {kind: hidden-column}, W2: {shape: T}}
    expect: {l_u: 3000 mm}
  - name: 6.2.2 one that just touches does
    subject: W2/flange
    given: {length: 3000, centreY: 400, centreX: -100, endA: {kind: hidden-column}, W2: {shape: T}}
    expect: {l_u: 1700 mm}
  - name: 6.2.2 a stem just inside the web plate
    subject: W2/flange
    given: {length: 3000, centreY: 1350, endA: {kind: hidden-column}}
    expect: {l_u: 2650 mm}
  - name: 6.2.2 a flange wall does not hold the far end
    subject: W2/web/endB
    given: {kind: flange-wall, flangeWall: flange}
    expect: {supports: false, 6.2.2/flange-wall-named: needs-data}
  - name: 6.2.2 an L with a stub for a leg is straight
    subject: W2/web
    given: {thickness: 150, stiffenerWidth: 70, W2/flange: {length: 590}}
    expect: {6.2.2/thickness: fail 1.13333 R6 caution}
  - name: 6.2.2 a leg of three thicknesses counts
    subject: W2/web
    given: {thickness: 150, stiffenerWidth: 70, W2/flange: {length: 600}}
    expect: {6.2.2/thickness: pass 1}
  - name: 6.2.2/end-column its width is not taken from the wall
    subject: W1/endB
    given: {kind: end-column, depth: 400}
    expect: {6.2.2/end-column: needs-data}
