format: 1
from: example-design.yaml
subject: J1
examples:
  - name: 6.10.1 high-strength is met
    given: {boltKind: high-strength-bearing}
    expect: {6.10.1/high-strength: pass}
  - name: 6.10.1 high-strength is not met
    given: {boltKind: ordinary-C}
    expect: {6.10.1/high-strength: fail}
  - name: 6.10.1 high-strength is not met (2)
    given: {boltGrade: 5.6}
    expect: {6.10.1/high-strength: fail}
  - name: 6.10.1 pairs is met
    given: {boltsPaired: true}
    expect: {6.10.1/pairs: pass}
  - name: 6.10.1 pairs is not met
    given: {boltsPaired: false}
    expect: {6.10.1/pairs: fail}
  - name: 6.10.1 web-clearance is met
    given: {boltToWebCentre: 57.5}
    expect: {6.10.1/web-clearance: pass 1}
  - name: 6.10.1 web-clearance is not met
    given: {boltToWebCentre: 57}
    expect: {6.10.1/web-clearance: fail}
  - name: 6.10.1 pitch is met
    given: {largestPitch: 400}
    expect: {6.10.1/pitch: pass 1}
  - name: 6.10.1 pitch is not met
    given: {largestPitch: 410}
    expect: {6.10.1/pitch: fail}
  - name: 6.10.1 least-thickness is met
    given: {plateThickness: 16}
    expect: {6.10.1/least-thickness: pass 1}
  - name: 6.10.1 least-thickness is not met
    given: {plateThickness: 14}
    expect: {6.10.1/least-thickness: fail}
  - name: 6.10.1 thicker-than-bolt is met
    given: {plateThickness: 24}
    expect: {6.10.1/thicker-than-bolt: pass 0.965453}
  - name: 6.10.1 thicker-than-bolt is not met
    given: {plateThickness: 22}
    expect: {6.10.1/thicker-than-bolt: fail}
  - name: 6.10.1-a bolts and thickness of end plates
    given: {boltToWebCentre: 55 mm, largestPitch: 400 mm, plateThickness: 22 mm}
    pin: {d_req: 20 mm}
    expect: {6.10.1/web-clearance: fail 1.0455, 6.10.1/pitch: pass 1, 6.10.1/least-thickness: pass 0.72727, 6.10.1/thicker-than-bolt: pass}
  - name: 6.10.9 flange-class is met
    given: {flangeWeld: penetration, flangeWeldClass: 2}
    expect: {6.10.9/flange-class: pass}
  - name: 6.10.9 flange-class is not met
    given: {flangeWeld: penetration, flangeWeldClass: 3}
    expect: {6.10.9/flange-class: fail}
  - name: 6.10.9 flange-class is met (2)
    given: {flangeWeld: combined, flangeWeldClass: 3}
    expect: {6.10.9/flange-class: pass}
  - name: 6.10.9 flange-class is not met (2)
    given: {flangeWeld: combined, flangeWeldClass: none}
    expect: {6.10.9/flange-class: fail}
  - name: 6.10.9 web-class is met
    given: {webWeld: penetration, webWeldClass: 2}
    expect: {6.10.9/web-class: pass}
  - name: 6.10.9 web-class is not met
    given: {webWeld: penetration, webWeldClass: 3}
    expect: {6.10.9/web-class: fail}
  - name: 6.10.9 web-class is met (2)
    given: {webWeld: fillet, webWeldClass: 3}
    expect: {6.10.9/web-class: pass}
  - name: 6.10.9 web-class is not met (2)
    given: {webWeld: fillet, webWeldClass: none}
    expect: {6.10.9/web-class: fail}
  - name: 6.10.9 thin-flange is met
    given: {flangeWeld: full-strength-fillet}
    expect: {6.10.9/thin-flange: pass}
  - name: 6.10.9 thin-flange is not met
    given: {flangeWeld: fillet}
    expect: {6.10.9/thin-flange: fail}
  - name: 6.10.9 thin-flange does not apply
    given: {B1: {flangeThickness: 13}}
    expect: {6.10.9/thin-flange: not-applicable}
  - name: 6.10.9 thick-flange is met
    given: {B1: {flangeThickness: 13}, flangeWeld: penetration}
    expect: {6.10.9/thick-flange: pass}
  - name: 6.10.9 thick-flange is not met
    given: {B1: {flangeThickness: 13}, flangeWeld: full-strength-fillet}
    expect: {6.10.9/thick-flange: fail}
  - name: 6.10.10 anchors is met
    subject: F1
    given: {anchors: 2}
    expect: {6.10.10/anchors: pass}
  - name: 6.10.10 anchors is not met
    subject: F1
    given: {anchors: 3}
    expect: {6.10.10/anchors: fail}
  - name: 6.10.10 anchors is met (2)
    subject: F1
    given: {anchors: 4}
    expect: {6.10.10/anchors: pass}
  - name: 6.10.10 levelling-nuts is met
    subject: F1
    given: {levellingNuts: true}
    expect: {6.10.10/levelling-nuts: pass}
  - name: 6.10.10 levelling-nuts is not met
    subject: F1
    given: {levellingNuts: false}
    expect: {6.10.10/levelling-nuts: fail}
  - name: 6.10.10 double-nuts is met
    subject: F1
    given: {nuts: double}
    expect: {6.10.10/double-nuts: pass}
  - name: 6.10.10 double-nuts is not met
    subject: F1
    given: {nuts: single-locked}
    expect: {6.10.10/double-nuts: fail}
  - name: 6.10.10 locking is met
    subject: F1
    given: {nuts: single-locked}
    expect: {6.10.10/locking: pass}
  - name: 6.10.10 locking is not met
    subject: F1
    given: {nuts: single}
    expect: {6.10.10/locking: fail}
  - name: 6.10.11 least is met
    subject: F1
    given: {plateThickness: 16}
    expect: {6.10.11/least: pass 1}
  - name: 6.10.11 least is not met
    subject: F1
    given: {plateThickness: 14}
    expect: {6.10.11/least: fail}
  - name: 6.10.12 anchors is met
    subject: F1
    given: {anchorsTakeShear: false}
    expect: {6.10.12/anchors: pass}
  - name: 6.10.12 anchors is not met
    subject: F1
    given: {anchorsTakeShear: true}
    expect: {6.10.12/anchors: fail}
  - name: 6.10.12 key is met
    subject: F1
    given: {N: -20, V: -5, shearKey: true}
    expect: {6.10.12/key: pass}
  - name: 6.10.12 key is not met
    subject: F1
    given: {N: -20, V: -5, shearKey: false}
    expect: {6.10.12/key: fail}
  - name: 6.10.12 key does not apply
    subject: F1
    given: {N: 150, V: 59}
    expect: {6.10.12/key: not-applicable}
  - name: 6.10.12 pocket is met
    subject: F1
    given: {shearKey: true, keyPocket: true}
    expect: {6.10.12/pocket: pass}
  - name: 6.10.12 pocket is not met
    subject: F1
    given: {shearKey: true, keyPocket: false}
    expect: {6.10.12/pocket: fail}
  - name: 6.10.12-a shear keys
    subject: F1
    given: {V: 60 kN, N: 150 kN, shearKey: false}
    expect: {needsKey: true, 6.10.12/key: fail}
  - name: 6.10.13 encased is met
    subject: F1
    given: {level: -300, encased: true}
    expect: {6.10.13/encased: pass}
  - name: 6.10.13 encased is not met
    subject: F1
    given: {level: -300, encased: false}
    expect: {6.10.13/encased: fail}
  - name: 6.10.13 casing is met
    subject: F1
    given: {level: -300, encased: true, casingTop: 150}
    expect: {6.10.13/casing: pass 1}
  - name: 6.10.13 casing is not met
    subject: F1
    given: {level: -300, encased: true, casingTop: 140}
    expect: {6.10.13/casing: fail}
  - name: 6.10.13 clearance is met
    subject: F1
    given: {level: 100}
    expect: {6.10.13/clearance: pass 1}
  - name: 6.10.13 clearance is not met
    subject: F1
    given: {level: 0}
    expect: {6.10.13/clearance: fail}
  - name: 6.10.12 an embedded base needs no key
    subject: F1
    given: {kind: embedded, shearKey: false, N: 100, V: 60}
    expect: {6.10.12/key: not-applicable, 6.10.12/embedded: manual}
  - name: 6.10.12 the column lifts and the base does not
    subject: F1
    given: {shearKey: false, K1: {N: -50}}
    expect: {6.10.12/uplift: needs-data}
  - name: 6.10.12 both lift
    subject: F1
    given: {shearKey: false, N: -50, K1: {N: -50}}
    expect: {6.10.12/uplift: none}
  - name: 6.10.12 neither does
    subject: F1
    given: {shearKey: false}
    expect: {6.10.12/uplift: none}
  # Eight bolts leave two rows between the flanges, 800 mm apart.
  - name: 6.10.1 too few rows for the stated pitch
    subject: J1
    given: {bolts: 8, largestPitch: 350}
    expect: {6.10.1/pitch: fail 2 caution}
  - name: 6.10.1 a flush plate has every row between the flanges
    subject: J1
    given: {plate: flush, bolts: 6, topBolts: 2, bottomBolts: 2, largestPitch: 350}
    expect: {n_inner: 3, 6.10.1/pitch: pass 1}
  - name: 6.10.1 an odd number cannot stand in pairs
    subject: J1
    given: {bolts: 11, boltsPaired: true}
    expect: {6.10.1/pairs: fail}
