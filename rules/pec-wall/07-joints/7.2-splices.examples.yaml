format: 1
from: ../example-design.yaml
subject: P1
examples:
  - name: 7.2.1 met
    given: {heightAboveBeam: 1300, clearHeight: 3000}
    expect: {7.2.1: pass}
  - name: 7.2.1 met (2)
    given: {heightAboveBeam: 1200, clearHeight: 2400}
    expect: {7.2.1: pass}
  - name: 7.2.1 not met
    given: {heightAboveBeam: 300, clearHeight: 2600}
    expect: {7.2.1: fail}
  - name: 7.2.2/infill met
    expect: {7.2.2/infill: pass}
  - name: 7.2.2/infill not met
    given: {G1: {strengthGrade: C30}}
    expect: {7.2.2/infill: fail}
  - name: 7.2.2/bars met
    given: {barSplice: mechanical}
    expect: {7.2.2/bars: pass}
  - name: 7.2.2/bars not met
    given: {barSplice: tied-lap}
    expect: {7.2.2/bars: fail}
  - name: 7.2.2/flange-weld met
    expect: {7.2.2/flange-weld: pass}
  - name: 7.2.2/flange-weld not met
    given: {flangeWeld: partial-penetration}
    expect: {7.2.2/flange-weld: fail}
  - name: 7.2.2/web-weld met
    given: {method: welded, webWeld: full-penetration}
    expect: {7.2.2/web-weld: pass}
  - name: 7.2.2/web-weld not met
    given: {method: welded, webWeld: fillet}
    expect: {7.2.2/web-weld: fail}
  - name: 7.2.2/single-lap on the limit
    given: {barSplice: single-lap-weld, lapWeldLength: 160, wall: W2, W2/flange: {barDiameter: 16}}
    expect: {7.2.2/single-lap: pass 1}
  - name: 7.2.2/single-lap not met
    given: {barSplice: single-lap-weld, lapWeldLength: 110}
    expect: {7.2.2/single-lap: fail}
  - name: 7.2.2/double-lap on the limit
    given: {barSplice: double-lap-weld, lapWeldLength: 60}
    expect: {7.2.2/double-lap: pass 1}
  - name: 7.2.2/double-lap not met
    given: {barSplice: double-lap-weld, lapWeldLength: 55}
    expect: {7.2.2/double-lap: fail}
  - name: 7.2.3/taper on the limit
    subject: P1/flange
    given: {lowerThickness: 16.2, tapered: true, slope: 1/2.5}
    expect: {7.2.3/taper: pass 1}
  - name: 7.2.3/taper not met
    subject: P1/flange
    given: {upperWidth: 180, tapered: true, slope: 1/2}
    expect: {7.2.3/taper: fail}
  - name: 7.2.3/taper not met (2)
    subject: P1/flange
    given: {lowerThickness: 20.5, centred: true, tapered: false}
    expect: {7.2.3/taper: fail}
  - name: 7.2.3/taper not applicable
    subject: P1/flange
    given: {lowerThickness: 20, centred: true}
    expect: {7.2.3/taper: not-applicable}
  - name: 7.2.3/backing on the limit
    subject: P1/flange
    given: {backed: true, backingThickness: 5}
    expect: {7.2.3/backing: pass 1}
  - name: 7.2.3/backing not met
    subject: P1/flange
    given: {backed: true, backingThickness: 4}
    expect: {7.2.3/backing: fail}
  - name: 7.2.3/changes fully described
    given: {platesChange: true}
    expect: {7.2.3/changes: none}
  - name: 7.2.3/changes needs data
    given: {platesChange: true, plateChanges: null}
    expect: {7.2.3/changes: needs-data}
  - name: 7.2.1 a clear height above the storey's
    given: {heightAboveBeam: 1200, clearHeight: 3000, 1: {height: 2400}}
    expect: {7.2.1: pass caution}
  - name: 7.2.3 a small step needs no alignment
    subject: P1/flange
    given: {centred: null}
    expect: {7.2.3/taper: not-applicable}
  - name: 7.2.3 nor does a large one
    subject: P1/flange
    given: {lowerThickness: 20.5, centred: null, slope: 1/2}
    expect: {7.2.3/taper: fail}
  - name: 7.2.3 a thickness shows a backing strip
    subject: P1/flange
    given: {backingThickness: 4}
    expect: {7.2.3/backing: fail}
  - name: 7.2.3 a listed change needs no flag
    expect: {7.2.3/changes: none}
  - name: 7.2.3 the limb below has thicker flanges
    given: {platesChange: false, plateChanges: null, W1: {storey: 2, baseLimb: W2/web}, W2/web: {endB: {flangeThickness: 20}}}
    expect: {7.2.3/changes: needs-data}
  - name: 7.2.3 the limb below is alike
    given: {platesChange: false, plateChanges: null, W1: {storey: 2, baseLimb: W2/web}, W2/flange: {plateThickness: 10}}
    expect: {7.2.3/changes: none}
  - name: 7.2.3 two storeys that share a foot
    given: {W1: {storey: 3, baseLimb: W1}, W2: {storey: 2}, W2/web: {baseLimb: W1, plateThickness: 10}}
    expect: {sectionChanges: true}
