format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 3.1.1 an end web of a weaker steel
    given: {endWebSteel: Q235B, endA: {webThickness: 18}}
    expect: {W1/endA: {f_e: 205 MPa}, W1/endB: {f_e: 215 MPa}}
  - name: 3.1.2/grade met
    expect: {3.1.2/grade: pass}
  - name: 3.1.2/grade not met
    given: {webSteel: Q460C}
    expect: {3.1.2/grade: fail}
  - name: 3.1.2/quality met
    expect: {3.1.2/quality: pass}
  - name: 3.1.2/quality not met
    given: {steel: Q235A}
    expect: {3.1.2/quality: fail}
  - name: 3.1.2/quality needs data
    given: {steel: Q355}
    expect: {3.1.2/quality: needs-data}
  - name: 3.1.4 met
    subject: building/steelSpecification
    given: {thicknessTolerance: B}
    expect: {3.1.4: pass}
  - name: 3.1.4 not met
    subject: building/steelSpecification
    given: {thicknessTolerance: N}
    expect: {3.1.4: fail}
  - name: 3.1.5-a all on the limit
    subject: building/steelSpecification
    given: {measuredYield: 425, measuredTensile: 500, yieldRange: 120, elongation: 20 %, yieldPlateau: true}
    expect: {3.1.5/yield-range: pass 1, 3.1.5/yield-ratio: pass 1, 3.1.5/elongation: pass 1, 3.1.5/plateau: pass}
  - name: 3.1.5 beyond the limits
    subject: building/steelSpecification
    given: {plasticHinges: true, yieldRatio: 0.88, yieldRange: 125, elongation: 19 %, yieldPlateau: false}
    expect: {3.1.5/yield-range: fail, 3.1.5/yield-ratio: fail, 3.1.5/elongation: fail, 3.1.5/plateau: fail}
  - name: 3.1.6 met
    given: {endA: {flangeThickness: 40}, zQuality: Z15}
    expect: {3.1.6: pass}
  - name: 3.1.6 not met
    given: {stiffenerThickness: 40, zQuality: none, pulledThroughThickness: true}
    expect: {3.1.6: fail}
  - name: 3.1.6 not applicable
    given: {endA: {flangeThickness: 39}}
    expect: {3.1.6: not-applicable}
  - name: 3.1.6/base met
    subject: F1
    given: {plateThickness: 40, zQuality: Z15}
    expect: {3.1.6/base: pass}
  - name: 3.1.6/base not met
    subject: F1
    given: {plateThickness: 40, zQuality: none}
    expect: {3.1.6/base: fail}
  - name: 3.1.7 met
    subject: S1
    given: {kind: profiled-deck, galvanised: true}
    expect: {3.1.7: pass}
  - name: 3.1.7 not met
    subject: S1
    given: {kind: profiled-deck, galvanised: false}
    expect: {3.1.7: fail}
  - name: 3.1.7/standards asked
    subject: building
    given: {S1: {kind: profiled-deck}}
    expect: {3.1.7/standards: manual}
  - name: 3.2.2 asked
    subject: building
    expect: {3.2.2: manual}
  - name: 3.2.2 not applicable
    subject: building
    given: {height: 24, seismicGrade: 4}
    expect: {3.2.2: not-applicable}
  - name: 3.4.3/grade met
    subject: F1
    given: {anchorSteel: Q355B}
    expect: {3.4.3/grade: pass}
  - name: 3.4.3/grade not met
    subject: F1
    given: {anchorSteel: Q420B}
    expect: {3.4.3/grade: fail}
  - name: 3.4.3/quality met
    subject: F1
    given: {anchorSteel: Q235B}
    expect: {3.4.3/quality: pass}
  - name: 3.4.3/quality not met
    subject: F1
    given: {anchorSteel: Q235A}
    expect: {3.4.3/quality: fail}
  - name: 3.1.1 strengths stated above their grades
    given: {webStrength: 330, stiffenerStrength: 330, concreteStrength: 20, endA: {steelStrength: 330}}
    expect: {f_p: 305 MPa, f_r: 305 MPa, f_c: 16.7 MPa, W1/endA: {f_e: 305 MPa}, 6.1.1-1: pass caution}
  - name: 3.1.1 a strength stated below its grade
    given: {webStrength: 280}
    expect: {f_p: 280 MPa}
  - name: 3.1.5 a failure that turns on whether hinges form
    subject: building/steelSpecification
    given: {yieldRatio: 0.88}
    expect: {3.1.5/yield-ratio: needs-data}
  - name: 3.1.6 a failure that turns on whether the plate is pulled
    given: {stiffenerThickness: 40, zQuality: none}
    expect: {3.1.6: needs-data}
  - name: 3.1.6 a rigid beam pulls on a thick flange
    given: {endA: {flangeThickness: 40}, endB: {flangeThickness: 40}, pulledThroughThickness: false, zQuality: none}
    expect: {3.1.6: fail caution}
  - name: 3.1.6 the beam may be at the thinner end
    given: {endA: {flangeThickness: 40}, pulledThroughThickness: false}
    expect: {3.1.6: not-applicable}
  - name: 3.1.1 a thick flange sets the strength
    given: {endA: {flangeThickness: 18}}
    expect: {W1/endA: {f_e: 295 MPa}}
