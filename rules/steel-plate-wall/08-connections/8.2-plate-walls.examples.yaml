format: 1
from: example-plate-walls.yaml
subject: J1
examples:
  - name: 8.2.1 the joint of the wall to its beams, no finding
    subject: P1
    expect: {8.2.1/to-beams: none}
  - name: 8.2.1 the joint of the wall to its columns, lacks data
    subject: P1
    expect: {8.2.1/to-columns: needs-data}
  - name: 8.2.1 the joint of the wall to its columns, no finding
    subject: P1
    given: {freeEdges: 2}
    expect: {8.2.1/to-columns: none}
  - name: 8.2.1 the joint of the wall to the foundation, lacks data
    subject: P1
    expect: {8.2.1/to-foundation: needs-data}
  - name: 8.2.1 the joint of the wall to the foundation, no finding
    subject: P1
    given: {J1: {edge: foundation}}
    expect: {8.2.1/to-foundation: none}
  - name: 8.1.1 weld is as strong as the wall plate, just inside the limit
    given: {weldLeg: 8.946}
    expect: {8.1.1/plate-weld: pass 0.998052}
  - name: 8.1.1 weld is as strong as the wall plate, beyond the limit
    given: {weldLeg: 8.75}
    expect: {8.1.1/plate-weld: fail}
  - name: 8.1.1 weld is as strong as the wall plate, met
    given: {weld: full-penetration, weldClass: 2}
    expect: {8.1.1/plate-weld: pass}
  - name: 8.1.1 weld is as strong as the wall plate, not met
    given: {weld: full-penetration, weldClass: 3}
    expect: {8.1.1/plate-weld: fail}
  - name: 8.1.1 weld is as strong as the wall plate, not met (2)
    given: {weld: partial-penetration}
    expect: {8.1.1/plate-weld: fail}
  - name: 8.1.1 weld is as strong as the wall plate, not met (3)
    given: {weld: single-fillet}
    expect: {8.1.1/plate-weld: fail 1.78571}
  - name: 8.1.1 weld is as strong as the wall plate, not met (4)
    given: {fishPlateSteel: Q235B}
    expect: {8.1.1/plate-weld: fail 1.11607}
  - name: 8.2.1 wall is joined through a fish plate, met
    given: {fishPlate: true}
    expect: {8.2.1/fish-plate: pass}
  - name: 8.2.1 wall is joined through a fish plate, not met
    given: {fishPlate: false}
    expect: {8.2.1/fish-plate: fail}
  - name: 8.2.1 fish plate is as strong as the wall plate, on the limit
    given: {fishPlateThickness: 10}
    expect: {8.2.1/plate: pass 1}
  - name: 8.2.1 fish plate is as strong as the wall plate, beyond the limit
    given: {fishPlateThickness: 9.8}
    expect: {8.2.1/plate: fail}
  - name: 8.2.1 weld of the fish plate to the frame is as strong as the wall plate, just inside the limit
    given: {frameWeldLeg: 8.946}
    expect: {8.2.1/frame-weld: pass 0.998052}
  - name: 8.2.1 weld of the fish plate to the frame is as strong as the wall plate, beyond the limit
    given: {frameWeldLeg: 8.75}
    expect: {8.2.1/frame-weld: fail}
  - name: 8.2.2 aligned web is no thinner than the plate, on the limit
    given: {webAligned: true, webThickness: 10}
    expect: {8.2.2: pass 1}
  - name: 8.2.2 aligned web is no thinner than the plate, beyond the limit
    given: {webAligned: true, webThickness: 9.8}
    expect: {8.2.2: fail}
  - name: 8.2.3 anchoring stiffeners are joined at full strength, just inside the limit
    subject: P1
    given: {verticalStiffeners: {weldLeg: 8.946}}
    expect: {P1/verticalStiffeners: {8.2.3/strength: pass 0.998052}}
  - name: 8.2.3 anchoring stiffeners are joined at full strength, beyond the limit
    subject: P1
    given: {verticalStiffeners: {weldLeg: 8.75}}
    expect: {P1/verticalStiffeners: {8.2.3/strength: fail}}
  - name: 8.2.3 anchoring stiffeners are joined at full strength, just inside the limit (2)
    subject: P1
    given: {verticalStiffeners: {thickness: 8, weldLeg: 7.157}}
    expect: {P1/verticalStiffeners: {8.2.3/strength: pass 0.998024}}
  - name: 8.2.3 anchoring stiffeners are joined at full strength, beyond the limit (2)
    subject: P1
    given: {verticalStiffeners: {thickness: 8, weldLeg: 7}}
    expect: {P1/verticalStiffeners: {8.2.3/strength: fail}}
  - name: 8.2.3 anchoring stiffeners are joined at full strength, not met
    subject: P1
    given: {verticalStiffeners: {weld: single-fillet, weldLeg: 20}}
    expect: {P1/verticalStiffeners: {8.2.3/strength: fail}}
  - name: 8.2.3 class of the stiffeners' butt welds, met
    subject: P1
    given: {verticalStiffeners: {weld: full-penetration, weldClass: 3, role: stiffness-only}}
    expect: {P1/verticalStiffeners: {8.2.3/class: pass}}
  - name: 8.2.3 class of the stiffeners' butt welds, not met
    subject: P1
    given: {verticalStiffeners: {weld: full-penetration, weldClass: 3}}
    expect: {P1/verticalStiffeners: {8.2.3/class: fail}}
  - name: 8.2.4 joint to the foundation is as strong as the wall plate, just inside the limit
    given: {edge: foundation, weldLeg: 8.946}
    expect: {8.2.4: pass 0.998052}
  - name: 8.2.4 joint to the foundation is as strong as the wall plate, beyond the limit
    given: {edge: foundation, weldLeg: 8.75}
    expect: {8.2.4: fail}
  - name: 8.2.4 joint to the foundation is as strong as the wall plate, not met
    given: {edge: foundation, fishPlateThickness: 8}
    expect: {8.2.4: fail}
  - name: 8.2.6 edge across the folds has a fish plate, met
    subject: J2
    given: {fishPlate: true}
    expect: {8.2.6/fish-plate: pass}
  - name: 8.2.6 edge across the folds has a fish plate, not met
    subject: J2
    given: {fishPlate: false}
    expect: {8.2.6/fish-plate: fail}
  - name: 8.2.6 edge across the folds has a fish plate, does not apply
    subject: J2
    given: {edge: beam}
    expect: {8.2.6/fish-plate: not-applicable}
  - name: 8.2.6 corrugated edge is welded on both sides, met
    subject: J2
    expect: {8.2.6/double-fillets: pass}
  - name: 8.2.6 corrugated edge is welded on both sides, not met
    subject: J2
    given: {weld: single-fillet}
    expect: {8.2.6/double-fillets: fail}
  - name: 8.2.6 fish plate is butt welded to the frame, met
    subject: J2
    expect: {8.2.6/butt-weld: pass}
  - name: 8.2.6 fish plate is butt welded to the frame, not met
    subject: J2
    given: {frameWeld: double-fillet}
    expect: {8.2.6/butt-weld: fail}
  - name: 8.2.6 butt weld is of class 2 or better, met
    subject: J2
    expect: {8.2.6/class: pass}
  - name: 8.2.6 butt weld is of class 2 or better, not met
    subject: J2
    given: {weldClass: 3}
    expect: {8.2.6/class: fail}
  - name: 8.2.6 t-piece joins the wall to the fish plate, met
    subject: J2
    given: {teePiece: true}
    expect: {8.2.6/tee: pass}
  - name: 8.2.6 t-piece joins the wall to the fish plate, not met
    subject: J2
    given: {teePiece: false}
    expect: {8.2.6/tee: fail}
  - name: 8.2.6 T-piece and its lap welds are as strong as the wall, met
    subject: J2
    expect: {8.2.6/strength: pass 0.362028}
  - name: 8.2.6 T-piece and its lap welds are as strong as the wall, not met
    subject: J2
    given: {teeLapLeg: 2, C1: {plateThickness: 6}}
    expect: {8.2.6/strength: fail 1.31352}
  - name: 8.2.6 T-piece and its lap welds are as strong as the wall, met (2)
    subject: J2
    given: {C1: {folds: vertical, plateThickness: 5, clearHeight: 2800}, edge: beam}
    expect: {8.2.6/strength: pass 0.723222}
  - name: 8.2.7 share of the plate lost to slab bars, on the limit
    subject: P1
    given: {barHoles: 18, barHoleDiameter: 20}
    expect: {8.2.7: pass 1}
  - name: 8.2.7 share of the plate lost to slab bars, beyond the limit
    subject: P1
    given: {barHoles: 18, barHoleDiameter: 20.4}
    expect: {8.2.7: fail}
  - name: 8.1.1 fillets on a cold-formed corrugated plate
    subject: J2
    given: {weldLeg: 3.2, C1: {forming: cold-formed}}
    expect: {8.1.1/plate-weld: fail 1.07164}
  - name: 8.2.3 fillets on cold-formed stiffeners
    subject: P1
    given: {verticalStiffeners: {section: open, steel: Q235B, forming: cold-formed, weldLeg: 8}}
    expect: {P1/verticalStiffeners: {8.2.3/strength: fail 1.07164}}
  - name: 8.1.1 one fillet does not make a lap, however large
    subject: J1
    given: {weld: single-fillet, weldLeg: 20}
    expect: {8.1.1/plate-weld: fail}
  - name: 8.1.1 one fillet straight onto the frame may do
    subject: J1
    given: {weld: single-fillet, weldLeg: 20, fishPlate: false}
    expect: {8.1.1/plate-weld: pass 0.892857}
  - name: 8.2.1 the weld to a beam of weaker steel
    subject: J1
    given: {U: {type: unstiffened-wall, storey: F2, plateThickness: 10, steel: Q355B, topBeam: {steel: Q235B}, bottomBeam: {steel: Q355B}},
      wall: U}
    expect: {8.2.1/frame-weld: fail 1.11607, 8.1.1/plate-weld: pass 0.892857}
  - name: 8.2.1 the weld to a column of weaker steel
    subject: J1
    given: {edge: column, fishPlate: false, U: {type: unstiffened-wall, storey: F2, plateThickness: 10, steel: Q355B,
      columns: [{section: h-web-in-plane, steel: Q235B}]}, wall: U}
    expect: {8.1.1/plate-weld: fail 1.11607}
  - name: 8.2.1 the weld of a fish plate of weaker steel
    subject: J1
    given: {fishPlateSteel: Q235B}
    expect: {8.2.1/frame-weld: fail 1.11607}
  - name: 8.2.2 the web is that of the wall's own beam
    subject: J1
    given: {U: {type: unstiffened-wall, storey: F2, plateThickness: 10, steel: Q355B, topBeam: {webThickness: 11, webAligned: true},
      bottomBeam: {webThickness: 12, webAligned: true}}, wall: U}
    expect: {8.2.2: pass 0.909091}
  - name: 8.2.2 a joint cannot claim a thicker web than its column has
    subject: J1
    given: {edge: column, webAligned: false, webThickness: 14, U: {type: unstiffened-wall, storey: F2, plateThickness: 10, steel: Q355B,
      columns: [{section: h-web-in-plane, webThickness: 11}, {section: h-web-in-plane, webThickness: 12}]}, wall: U}
    expect: {8.2.2: pass 0.909091 caution}
  - name: 8.2.6 the lap of the T-piece is of the fish plate's steel
    subject: J2
    pin: {q_wall: 1000 kN/m}
    given: {fishPlateSteel: Q355B}
    expect: {8.2.6/strength: pass 0.714286}
  - name: 8.2.2 a thin beam web is one violation
    subject: J1
    given: {webThickness: 14, U: {type: unstiffened-wall, storey: F2, plateThickness: 10, steel: Q355B, topBeam: {webThickness: 8,
      webAligned: true}}, wall: U}
    expect: {8.2.2: not-applicable, U/topBeam: {4.2.5/web: fail 1.25}}
  - name: 8.2.2 and so is a thin column web
    subject: J1
    given: {edge: column, U: {type: unstiffened-wall, storey: F2, plateThickness: 10, steel: Q355B, columns: [{id: c, section: h-web-in-plane,
      webThickness: 8}]}, wall: U}
    expect: {8.2.2: not-applicable, U/c: {4.2.5/web: fail 1.25}}
  - name: 3.2.4 a stiffened wall with wishful strengths
    subject: P1
    given: {steelStrength: 400, shearStrength: 250}
    expect: {f: 305 MPa, f_v: 175 MPa}
