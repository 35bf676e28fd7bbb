format: 1
from: example-design.yaml
subject: Base
examples:
  - name: 8.4.4 bars are HRB400, met
    expect: {8.4.4/grade: pass}
  - name: 8.4.4 bars are HRB400, not met
    given: {rebar: HRB335}
    expect: {8.4.4/grade: fail}
  - name: 8.4.4 bars are not cold worked, met
    given: {coldWorked: false}
    expect: {8.4.4/cold-worked: pass}
  - name: 8.4.4 bars are not cold worked, not met
    given: {coldWorked: true}
    expect: {8.4.4/cold-worked: fail}
  - name: 8.4.4 least bar diameter, on the limit
    given: {barDiameter: 18}
    expect: {8.4.4/least-diameter: pass 1}
  - name: 8.4.4 least bar diameter, beyond the limit
    given: {barDiameter: 17.64}
    expect: {8.4.4/least-diameter: fail}
  - name: 8.4.4 greatest bar diameter, on the limit
    given: {barDiameter: 28}
    expect: {8.4.4/greatest-diameter: pass 1}
  - name: 8.4.4 greatest bar diameter, beyond the limit
    given: {barDiameter: 28.56}
    expect: {8.4.4/greatest-diameter: fail}
  - name: 8.4.4 spacing of the bars, on the limit
    given: {barGauge: 75}
    expect: {8.4.4/spacing: pass 1}
  - name: 8.4.4 spacing of the bars, beyond the limit
    given: {barGauge: 73.5}
    expect: {8.4.4/spacing: fail}
  - name: 8.4.4 spacing of the bars, met
    given: {barsPerRow: 1}
    expect: {8.4.4/spacing: pass 0.634615}
  - name: 8.4.4 edge distance for the bar diameter, met
    given: {barGauge: 206}
    expect: {8.4.4/edge: pass 1}
  - name: 8.4.4 edge distance for the bar diameter, not met
    given: {rowSpan: 1670}
    expect: {8.4.4/edge: fail 1.11111}
  - name: 8.4.4 least edge distance, met
    given: {barGauge: 266}
    expect: {8.4.4/least-edge: pass 1}
  - name: 8.4.4 least edge distance, not met
    given: {barGauge: 268}
    expect: {8.4.4/least-edge: fail}
  - name: 8.4.4 plate thickness for the bar diameter, on the limit
    given: {plateThickness: 25}
    expect: {8.4.4/plate: pass 1}
  - name: 8.4.4 plate thickness for the bar diameter, beyond the limit
    given: {plateThickness: 24.5}
    expect: {8.4.4/plate: fail}
  - name: 8.4.4 plate thickness for the bar spacing, met
    expect: {8.4.4/plate-span: pass 0.669643}
  - name: 8.4.4 plate thickness for the bar spacing, not met
    given: {barGauge: 224}
    expect: {8.4.4/plate-span: fail}
  - name: 8.4.4 plug depth for the bar diameter, just inside the limit
    given: {plugDepth: 16.7}
    expect: {8.4.4/plug: pass 0.998004}
  - name: 8.4.4 plug depth for the bar diameter, beyond the limit
    given: {plugDepth: 16.33}
    expect: {8.4.4/plug: fail}
  - name: 8.4.4 least plug depth, on the limit
    given: {plugDepth: 10}
    expect: {8.4.4/least-plug: pass 1}
  - name: 8.4.4 least plug depth, beyond the limit
    given: {plugDepth: 9.8}
    expect: {8.4.4/least-plug: fail}
  - name: 8.4.4 least leg round a bar, on the limit
    given: {barWeldLeg: 8}
    expect: {8.4.4/least-leg: pass 1}
  - name: 8.4.4 least leg round a bar, beyond the limit
    given: {barWeldLeg: 7.84}
    expect: {8.4.4/least-leg: fail}
  - name: 8.4.4 leg for the bar diameter, on the limit
    given: {barWeldLeg: 12.5}
    expect: {8.4.4/leg: pass 1}
  - name: 8.4.4 leg for the bar diameter, beyond the limit
    given: {barWeldLeg: 12.25}
    expect: {8.4.4/leg: fail}
  - name: 8.4.4 greatest leg round a bar, on the limit
    given: {barDiameter: 20, barWeldLeg: 10}
    expect: {8.4.4/greatest-leg: pass 1}
  - name: 8.4.4 greatest leg round a bar, beyond the limit
    given: {barDiameter: 20, barWeldLeg: 10.2}
    expect: {8.4.4/greatest-leg: fail}
  - name: 8.4.4 greatest leg round a bar, does not apply
    given: {barDiameter: 22}
    expect: {8.4.4/greatest-leg: not-applicable}
  - name: 8.4.4 length of the dowels in the wall, on the limit
    given: {dowels: true, dowelLength: 1000}
    expect: {8.4.4/dowel-length: pass 1}
  - name: 8.4.4 length of the dowels in the wall, beyond the limit
    given: {dowels: true, dowelLength: 980}
    expect: {8.4.4/dowel-length: fail}
  - name: 8.4.4 anchorage in the foundation, just inside the limit
    given: {anchorage: 775.2}
    expect: {8.4.4/anchorage: pass 0.998045}
  - name: 8.4.4 anchorage in the foundation, beyond the limit
    given: {anchorage: 758.2}
    expect: {8.4.4/anchorage: fail}
  - name: 8.4.4 anchorage in the foundation, just inside the limit (2)
    given: {barDiameter: 27, building: {seismicGrade: 2}, anchorage: 1009}
    expect: {8.4.4/anchorage: pass 0.997694}
  - name: 8.4.4 anchorage in the foundation, beyond the limit (2)
    given: {barDiameter: 27, building: {seismicGrade: 2}, anchorage: 986.5}
    expect: {8.4.4/anchorage: fail}
  - name: 8.4.4 depth of the shear key, on the limit
    given: {shearKey: true, shearKeyDepth: 150}
    expect: {8.4.4/key-depth: pass 1}
  - name: 8.4.4 depth of the shear key, beyond the limit
    given: {shearKey: true, shearKeyDepth: 147}
    expect: {8.4.4/key-depth: fail}
  - name: 8.4.4 shear key leaves the foundation bars whole, met
    given: {shearKey: true, shearKeyCutsBars: false}
    expect: {8.4.4/key-bars: pass}
  - name: 8.4.4 shear key leaves the foundation bars whole, not met
    given: {shearKey: true, shearKeyCutsBars: true}
    expect: {8.4.4/key-bars: fail}
  - name: 8.4.4 cover plates run all round, met
    given: {coverAllRound: true}
    expect: {8.4.4/cover: pass}
  - name: 8.4.4 cover plates run all round, not met
    given: {coverAllRound: false}
    expect: {8.4.4/cover: fail}
  - name: 8.4.4 cover plates are as thick as the faces, on the limit
    given: {coverThickness: 5}
    expect: {8.4.4/cover-thickness: pass 1}
  - name: 8.4.4 cover plates are as thick as the faces, beyond the limit
    given: {coverThickness: 4.9}
    expect: {8.4.4/cover-thickness: fail}
  - name: 8.4.4 least thickness of the cover plates, on the limit
    given: {coverThickness: 8}
    expect: {8.4.4/least-cover: pass 1}
  - name: 8.4.4 least thickness of the cover plates, beyond the limit
    given: {coverThickness: 7.84}
    expect: {8.4.4/least-cover: fail}
  - name: 8.4.4 height of the cover plates, on the limit
    given: {coverHeight: 195}
    expect: {8.4.4/cover-height: pass 1}
  - name: 8.4.4 height of the cover plates, beyond the limit
    given: {coverHeight: 191.1}
    expect: {8.4.4/cover-height: fail}
  - name: 8.4.4 diameter of the cover's plug welds, on the limit
    given: {coverPlugDiameter: 12}
    expect: {8.4.4/cover-plug-diameter: pass 1}
  - name: 8.4.4 diameter of the cover's plug welds, beyond the limit
    given: {coverPlugDiameter: 11.76}
    expect: {8.4.4/cover-plug-diameter: fail}
  - name: 8.4.4 each chamber has a plug weld, met
    given: {coverPlugsPerFace: 8}
    expect: {8.4.4/cover-plugs: pass 1}
  - name: 8.4.4 each chamber has a plug weld, not met
    given: {coverPlugsPerFace: 7}
    expect: {8.4.4/cover-plugs: fail}
  - name: 8.4.4 spacing of the plug welds, on the limit
    given: {coverPlugSpacing: 400}
    expect: {8.4.4/cover-plug-spacing: pass 1}
  - name: 8.4.4 spacing of the plug welds, beyond the limit
    given: {coverPlugSpacing: 408}
    expect: {8.4.4/cover-plug-spacing: fail}
  - name: 8.4.5 base has uplift angles, met
    given: {kind: embedded, studs: true, studDiameter: 19, studSpacingAcross: 150, studSpacingUp: 150, upliftAngles: true}
    expect: {8.4.5/angles: pass}
  - name: 8.4.5 base has uplift angles, not met
    given: {kind: embedded, studs: true, studDiameter: 19, studSpacingAcross: 150, studSpacingUp: 150, upliftAngles: false}
    expect: {8.4.5/angles: fail}
  - name: 8.4.5 embedded part has studs, met
    given: {kind: embedded, studs: true, studDiameter: 19, studSpacingAcross: 150, studSpacingUp: 150}
    expect: {8.4.5/studs: pass}
  - name: 8.4.5 embedded part has studs, not met
    given: {kind: embedded, studs: false, studDiameter: 19, studSpacingAcross: 150, studSpacingUp: 150}
    expect: {8.4.5/studs: fail}
  - name: 8.4.5 diameter of the studs, on the limit
    given: {kind: embedded, studs: true, studDiameter: 19, studSpacingAcross: 150, studSpacingUp: 150}
    expect: {8.4.5/diameter: pass 1}
  - name: 8.4.5 diameter of the studs, beyond the limit
    given: {kind: embedded, studs: true, studDiameter: 18.62, studSpacingAcross: 150, studSpacingUp: 150}
    expect: {8.4.5/diameter: fail}
  - name: 8.4.5 least spacing of the studs, on the limit
    given: {kind: embedded, studs: true, studDiameter: 19, studSpacingAcross: 150, studSpacingUp: 114}
    expect: {8.4.5/least-spacing: pass 1}
  - name: 8.4.5 least spacing of the studs, beyond the limit
    given: {kind: embedded, studs: true, studDiameter: 19, studSpacingAcross: 150, studSpacingUp: 111.7}
    expect: {8.4.5/least-spacing: fail}
  - name: 8.4.5 greatest spacing of the studs, on the limit
    given: {kind: embedded, studs: true, studDiameter: 19, studSpacingAcross: 200, studSpacingUp: 150}
    expect: {8.4.5/greatest-spacing: pass 1}
  - name: 8.4.5 greatest spacing of the studs, beyond the limit
    given: {kind: embedded, studs: true, studDiameter: 19, studSpacingAcross: 204, studSpacingUp: 150}
    expect: {8.4.5/greatest-spacing: fail}
  - name: 8.4.5 least edge distance of the studs, on the limit
    given: {kind: embedded, studs: true, studDiameter: 19, studSpacingAcross: 150, studSpacingUp: 150, studEdgeDistance: 50}
    expect: {8.4.5/least-edge: pass 1}
  - name: 8.4.5 least edge distance of the studs, beyond the limit
    given: {kind: embedded, studs: true, studDiameter: 19, studSpacingAcross: 150, studSpacingUp: 150, studEdgeDistance: 49}
    expect: {8.4.5/least-edge: fail}
  - name: 8.4.5 greatest edge distance of the studs, on the limit
    given: {kind: embedded, studs: true, studDiameter: 19, studSpacingAcross: 150, studSpacingUp: 150, studEdgeDistance: 100}
    expect: {8.4.5/greatest-edge: pass 1}
  - name: 8.4.5 greatest edge distance of the studs, beyond the limit
    given: {kind: embedded, studs: true, studDiameter: 19, studSpacingAcross: 150, studSpacingUp: 150, studEdgeDistance: 102}
    expect: {8.4.5/greatest-edge: fail}
  - name: 8.4.4 the cover plates go round a strengthened end too
    subject: Base
    given: {coverPlugsPerFace: 7, W1: {cells: [{id: c, repeat: 7}], strengthenedEnds: [{at: end, length: 200, thickness: 150,
      plateThickness: 12}]}}
    expect: {8.4.4/cover-thickness: fail 1.5, 8.4.4/cover-plugs: fail 1.14286}
