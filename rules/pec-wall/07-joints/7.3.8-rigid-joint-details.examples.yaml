format: 1
from: ../example-design.yaml
subject: J1
examples:
  - name: 7.3.8/provided met
    expect: {7.3.8/provided: pass}
  - name: 7.3.8/provided not met
    given: {stiffeners: false}
    expect: {7.3.8/provided: fail}
  - name: 7.3.8/thickness not met
    given: {stiffenerThickness: 13}
    expect: {7.3.8/thickness: fail}
  - name: 7.3.8/steel on the limit
    expect: {7.3.8/steel: pass 1}
  - name: 7.3.8/steel not met
    given: {stiffenerSteel: Q235B}
    expect: {7.3.8/steel: fail}
  - name: 7.3.8/width not met
    given: {beamFlangeWidth: 200, W1: {endB: {webThickness: 6}}}
    expect: {7.3.8/width: fail 1.0101}
  - name: 7.3.8/slenderness not met
    given: {stiffenerThickness: 7}
    expect: {7.3.8/slenderness: fail}
  - name: 7.3.8-a a stiffener each side of the web
    expect: {7.3.8/thickness: pass 1, 7.3.8/width: pass 0.9, 7.3.8/slenderness: pass 0.56187 E2}
  - name: 7.3.8/aligned met
    given: {stiffenersAligned: true}
    expect: {7.3.8/aligned: pass}
  - name: 7.3.8/aligned not met
    given: {stiffenersAligned: false}
    expect: {7.3.8/aligned: fail}
  - name: 7.3.8/flange-weld met
    given: {stiffenerFlangeWeld: full-penetration}
    expect: {7.3.8/flange-weld: pass}
  - name: 7.3.8/flange-weld not met
    given: {stiffenerFlangeWeld: fillet}
    expect: {7.3.8/flange-weld: fail}
  - name: 7.3.8/web-weld met
    given: {outOfPlane: true, stiffenerWebWeld: full-penetration}
    expect: {7.3.8/web-weld: pass}
  - name: 7.3.8/web-weld not met
    given: {outOfPlane: true, stiffenerWebWeld: fillet}
    expect: {7.3.8/web-weld: fail}
  - name: 7.3.9/flange-weld met
    expect: {7.3.9/flange-weld: pass}
  - name: 7.3.9/flange-weld not met
    given: {flangeWeld: partial-penetration}
    expect: {7.3.9/flange-weld: fail}
  - name: 7.3.9/flange-weld not met (2)
    given: {method: bolted, stub: true, stubWeld: fillet}
    expect: {7.3.9/flange-weld: fail}
  - name: 7.3.9/flange-weld not applicable
    given: {method: bolted}
    expect: {7.3.9/flange-weld: not-applicable}
  - name: 7.3.9/cope-holes met
    given: {copeHoles: true}
    expect: {7.3.9/cope-holes: pass}
  - name: 7.3.9/cope-holes not met
    given: {copeHoles: false}
    expect: {7.3.9/cope-holes: fail}
  - name: 7.3.9/toughness on the limit
    given: {impactEnergy: 27, building: {seismicGrade: 2}}
    expect: {7.3.9/toughness: pass 1}
  - name: 7.3.9/toughness not met
    given: {impactEnergy: 26, building: {system: frame-wall, frameSeismicGrade: 2}}
    expect: {7.3.9/toughness: fail}
  - name: 7.3.9/toughness not applicable
    expect: {7.3.9/toughness: not-applicable}
  - name: 7.3.9/web-connection met
    expect: {7.3.9/web-connection: pass}
  - name: 7.3.9/web-connection met (2)
    given: {method: welded, webGasShielded: true}
    expect: {7.3.9/web-connection: pass}
  - name: 7.3.9/web-connection not met
    given: {bolts: ordinary-C}
    expect: {7.3.9/web-connection: fail}
  - name: 7.3.9/double-fillet met
    given: {webPlateThickness: 16}
    expect: {7.3.9/double-fillet: pass}
  - name: 7.3.9/double-fillet not met
    given: {webPlateWeld: single-fillet}
    expect: {7.3.9/double-fillet: fail}
  - name: 7.3.9/equal-strength met
    given: {webPlateThroat: 7}
    expect: {7.3.9/equal-strength: pass 0.892857 R2}
  - name: 7.3.9/equal-strength not met
    given: {webPlateThroat: 7, W1: {steel: Q235B}}
    expect: {7.3.9/equal-strength: fail}
  - name: 7.3.9/throat on the limit
    given: {webPlateThroat: 5}
    expect: {7.3.9/throat: pass 1}
  - name: 7.3.9/throat not met
    given: {webPlateThroat: 4.5}
    expect: {7.3.9/throat: fail}
  - name: 7.3.9 a sound thick plate
    given: {webPlateThickness: 17, webPlateWeld: K-groove, webPlateGasShielded: true, webPlateEndsReturned: true}
    expect: {7.3.9/K-groove: pass, 7.3.9/gas-shielded: pass, 7.3.9/ends-returned: pass, 7.3.9/throat: not-applicable}
  - name: 7.3.9 an unsound one
    given: {webPlateThickness: 17, webPlateGasShielded: false, webPlateEndsReturned: false}
    expect: {7.3.9/K-groove: fail, 7.3.9/gas-shielded: fail, 7.3.9/ends-returned: fail}
  - name: 7.3.10 on the limit
    given: {penetrationAbove: 600, penetrationBelow: 700}
    expect: {7.3.10: pass 1}
  - name: 7.3.10 not met
    given: {penetrationAbove: 700, penetrationBelow: 500}
    expect: {7.3.10: fail}
  - name: 7.3.8 a stub is welded to the wall however it is spliced
    given: {method: bolted, stub: true, stubWeld: full-penetration, stiffeners: false}
    expect: {7.3.8/provided: fail}
  - name: 7.3.8 no diaphragms means no stiffeners
    given: {diaphragms: 0}
    expect: {7.3.1/rigid-diaphragms: fail, 7.3.8/provided: fail repeated caution}
  - name: 7.3.8 Q355 at 295 MPa against Q345GJ at 325 MPa
    given: {beamSteel: Q345GJC, beamFlangeThickness: 20, stiffenerThickness: 22}
    expect: {7.3.8/steel: fail 1.10169 R7}
  - name: 7.3.8 a thicker stiffener of the same grade
    given: {beamFlangeThickness: 16, stiffenerThickness: 18}
    expect: {t_compared: 20 mm, 7.3.8/steel: pass 1}
  - name: 7.3.8 stiffeners stated wider than the wall
    given: {beamFlangeWidth: 250, stiffenerOutstand: 125}
    expect: {7.3.8/width: fail 1.25 caution}
  - name: 7.3.8 a beam square to the wall meets its thinnest web
    given: {outOfPlane: true, beamFlangeWidth: 200, W1: {plateThickness: 6}}
    expect: {7.3.8/width: fail 1.0101}
  - name: 7.3.9 a stub has no connecting plate
    given: {method: bolted, stub: true, stubWeld: full-penetration, webPlateThickness: null, webPlateSteel: null, webPlateWeld: null}
    expect: {7.3.9/double-fillet: not-applicable, 7.3.9/K-groove: not-applicable}
  - name: 7.3.9 a plate on the face is welded to the web's steel
    given: {outOfPlane: true, webPlateThroat: 7, W1: {webSteel: Q235B}}
    expect: {7.3.9/equal-strength: fail 1.11607}
  - name: 7.3.9 the table's grade of the frame counts
    given: {impactEnergy: 26, building: {system: frame-wall, frame: pec-frame, height: 72, frameOverturningX: 20000, frameOverturningY: 20000, frameSeismicGrade: 3}}
    expect: {7.3.9/toughness: fail}
  - name: 7.3.10 the wall ends at the roof
    given: {storey: 18, penetrationAbove: 0, penetrationBelow: 600, W1: {storey: 18}}
    expect: {7.3.10: pass}
  - name: 7.3.10 it goes on into a stair head
    given: {penetrationAbove: 0, penetrationBelow: 600, W1: {storey: 17}, W2: {storey: 18}, building: {height: 51}}
    expect: {7.3.10: fail}
  - name: 7.3.10 it ends at a setback
    given: {atWallTop: true, penetrationBelow: 600}
    expect: {7.3.10: pass}
  - name: 7.3.10 a joint lower down that names the top limb
    given: {storey: 5, penetrationAbove: 0, penetrationBelow: 600, W1: {storey: 18}}
    expect: {7.3.10: fail}
  - name: 7.3.8 the stiffeners may be at the wider end
    given: {beamFlangeWidth: 250, stiffenerOutstand: 125, W1: {endB: {flangeWidth: 300}}}
    expect: {7.3.8/width: pass 0.968992}
