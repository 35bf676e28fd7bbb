format: 1
from: example-design.yaml
subject: Slab
examples:
  - name: 8.6.2 wall has holes for the bars, on the limit
    given: {holeDiameter: 10}
    expect: {8.6.2/holes: pass 1}
  - name: 8.6.2 wall has holes for the bars, beyond the limit
    given: {holeDiameter: 9.8}
    expect: {8.6.2/holes: fail}
  - name: 8.6.2 check of the limb deducts these holes, on the limit
    given: {W1: {holeWidth: 112}}
    expect: {8.6.2/net-section: pass 1}
  - name: 8.6.2 check of the limb deducts these holes, though fewer are stated
    given: {W1: {holeWidth: 109.8}}
    expect: {8.6.2/net-section: pass 1 caution, W1: {d_net: 112 mm}}
  - name: 8.6.2 ledge runs the whole length, met
    given: {ledgeContinuous: true}
    expect: {8.6.2/ledge: pass}
  - name: 8.6.2 ledge runs the whole length, not met
    given: {ledgeContinuous: false}
    expect: {8.6.2/ledge: fail}
  - name: 8.6.2 thickness of the ledge, on the limit
    given: {ledgeThickness: 5}
    expect: {8.6.2/ledge-thickness: pass 1}
  - name: 8.6.2 thickness of the ledge, beyond the limit
    given: {ledgeThickness: 4.9}
    expect: {8.6.2/ledge-thickness: fail}
  - name: 8.6.2 width of the ledge, on the limit
    given: {ledgeWidth: 50}
    expect: {8.6.2/ledge-width: pass 1}
  - name: 8.6.2 width of the ledge, beyond the limit
    given: {ledgeWidth: 49}
    expect: {8.6.2/ledge-width: fail}
  - name: 8.6.2 thickness of the ribs, on the limit
    given: {ribThickness: 5}
    expect: {8.6.2/rib-thickness: pass 1}
  - name: 8.6.2 thickness of the ribs, beyond the limit
    given: {ribThickness: 4.9}
    expect: {8.6.2/rib-thickness: fail}
  - name: 8.6.2 height of the ribs, on the limit
    given: {ribHeight: 80}
    expect: {8.6.2/rib-height: pass 1}
  - name: 8.6.2 height of the ribs, beyond the limit
    given: {ribHeight: 78.4}
    expect: {8.6.2/rib-height: fail}
  - name: 8.6.2 ribs stand at the diaphragms, met
    given: {ribsAtDiaphragms: true}
    expect: {8.6.2/rib-place: pass}
  - name: 8.6.2 ribs stand at the diaphragms, not met
    given: {ribsAtDiaphragms: false}
    expect: {8.6.2/rib-place: fail}
  - name: 8.6.2 support bars are of the slab's grade, met
    expect: {8.6.2/grade: pass}
  - name: 8.6.2 support bars are of the slab's grade, not met
    given: {rebar: HPB300}
    expect: {8.6.2/grade: fail}
  - name: 8.6.2 area of the top support bars, just inside the limit
    given: {topSteelNeeded: 391.9}
    expect: {8.6.2/top-steel: pass 0.997965}
  - name: 8.6.2 area of the top support bars, beyond the limit
    given: {topSteelNeeded: 400.6}
    expect: {8.6.2/top-steel: fail}
  - name: 8.6.2 area of the bottom support bars, just inside the limit
    given: {bottomSteelNeeded: 250.8}
    expect: {8.6.2/bottom-steel: pass 0.997901}
  - name: 8.6.2 area of the bottom support bars, beyond the limit
    given: {bottomSteelNeeded: 256.4}
    expect: {8.6.2/bottom-steel: fail}
  - name: 8.6.2 length of the support bars in the slab, just inside the limit
    given: {barLengthInSlab: 353.2}
    expect: {8.6.2/anchorage: pass 0.99787}
  - name: 8.6.2 length of the support bars in the slab, beyond the limit
    given: {barLengthInSlab: 345.4}
    expect: {8.6.2/anchorage: fail}
  - name: 8.6.2 least projection of the bars, on the limit
    given: {barProjection: 10}
    expect: {8.6.2/least-projection: pass 1}
  - name: 8.6.2 least projection of the bars, beyond the limit
    given: {barProjection: 9.8}
    expect: {8.6.2/least-projection: fail}
  - name: 8.6.2 greatest projection of the bars, on the limit
    given: {barProjection: 20}
    expect: {8.6.2/greatest-projection: pass 1}
  - name: 8.6.2 greatest projection of the bars, beyond the limit
    given: {barProjection: 20.4}
    expect: {8.6.2/greatest-projection: fail}
  - name: 8.6.2 the holes follow from the joint
    expect: {8.6.2/net-section: pass 1, W1: {A_nw: 14880 mm2}}
  - name: 8.6.2 of two joints the larger holes count
    given: {S2: {type: slab-joint, wall: W1, support: edge, barSpacing: 100, holeDiameter: 14}}
    expect: {W1: {d_net: 224 mm}}
  - name: 8.6.2 a net section that omits the holes
    pin: {W1: {d_net: 100 mm}}
    expect: {8.6.2/net-section: fail}
  - name: 8.6.2 the reviewer confirms that no slab is cast against a wall
    subject: building
    design: {none: [slab-joint]}
    given: {Slab: null}
    expect: {8.6.2/none: manual}
