format: 1
from: example-design.yaml
subject: M
examples:
  - name: 11.3.1 wall size, on the limits
    given: {item: wall-size, values: [-4, 4]}
    expect: {11.3.1/size: pass}
  - name: 11.3.1 wall size, above
    given: {item: wall-size, values: [4.04]}
    expect: {11.3.1/size: fail}
  - name: 11.3.1 wall size, below
    given: {item: wall-size, values: [-4.04]}
    expect: {11.3.1/size: fail}
  - name: 11.3.1 wall thickness, on the limits
    given: {item: wall-thickness, values: [-3, 3]}
    expect: {11.3.1/thickness: pass}
  - name: 11.3.1 wall thickness, above
    given: {item: wall-thickness, values: [3.03]}
    expect: {11.3.1/thickness: fail}
  - name: 11.3.1 wall thickness, below
    given: {item: wall-thickness, values: [-3.03]}
    expect: {11.3.1/thickness: fail}
  - name: 11.3.1 diagonal, on the limits
    given: {item: diagonal, values: [-4, 4]}
    expect: {11.3.1/diagonal: pass}
  - name: 11.3.1 diagonal, above
    given: {item: diagonal, values: [4.04]}
    expect: {11.3.1/diagonal: fail}
  - name: 11.3.1 diagonal, below
    given: {item: diagonal, values: [-4.04]}
    expect: {11.3.1/diagonal: fail}
  - name: 11.3.1 hole distance, on the limits
    given: {item: hole-distance, values: [-3, 3]}
    expect: {11.3.1/holes: pass}
  - name: 11.3.1 hole distance, above
    given: {item: hole-distance, values: [3.03]}
    expect: {11.3.1/holes: fail}
  - name: 11.3.1 hole distance, below
    given: {item: hole-distance, values: [-3.03]}
    expect: {11.3.1/holes: fail}
  - name: 11.3.1 joint section, on the limits
    given: {item: joint-section, values: [-3, 3]}
    expect: {11.3.1/joint-section: pass}
  - name: 11.3.1 joint section, above
    given: {item: joint-section, values: [3.03]}
    expect: {11.3.1/joint-section: fail}
  - name: 11.3.1 joint section, below
    given: {item: joint-section, values: [-3.03]}
    expect: {11.3.1/joint-section: fail}
  - name: 11.3.1 bolted flatness, on the limits
    given: {item: bolted-flatness, values: [-1, 1]}
    expect: {11.3.1/bolted-flatness: pass}
  - name: 11.3.1 bolted flatness, above
    given: {item: bolted-flatness, values: [1.01]}
    expect: {11.3.1/bolted-flatness: fail}
  - name: 11.3.1 bolted flatness, below
    given: {item: bolted-flatness, values: [-1.01]}
    expect: {11.3.1/bolted-flatness: fail}
  - name: 11.3.1 joint flatness, on the limits
    given: {item: joint-flatness, values: [-3, 3]}
    expect: {11.3.1/flatness: pass}
  - name: 11.3.1 joint flatness, above
    given: {item: joint-flatness, values: [3.03]}
    expect: {11.3.1/flatness: fail}
  - name: 11.3.1 joint flatness, below
    given: {item: joint-flatness, values: [-3.03]}
    expect: {11.3.1/flatness: fail}
  - name: 11.3.1 shop bow, on the limits
    given: {item: shop-bow, height: 6000, values: [-6, 6]}
    expect: {11.3.1/bow: pass}
  - name: 11.3.1 shop bow, above
    given: {item: shop-bow, height: 6000, values: [6.06]}
    expect: {11.3.1/bow: fail}
  - name: 11.3.1 shop bow, below
    given: {item: shop-bow, height: 6000, values: [-6.06]}
    expect: {11.3.1/bow: fail}
  - name: 11.3.1 shop bow, on the limits (2)
    given: {item: shop-bow, height: 12000, values: [-10, 10]}
    expect: {11.3.1/bow: pass}
  - name: 11.3.1 shop bow, above (2)
    given: {item: shop-bow, height: 12000, values: [10.1]}
    expect: {11.3.1/bow: fail}
  - name: 11.3.1 shop bow, below (2)
    given: {item: shop-bow, height: 12000, values: [-10.1]}
    expect: {11.3.1/bow: fail}
  - name: 11.3.1 every member is measured, on the limit
    given: {item: diagonal, lotSize: 4, inspected: 4}
    expect: {11.3.1/sample: pass 1}
  - name: 11.3.1 every member is measured, beyond the limit
    given: {item: diagonal, lotSize: 4, inspected: 3}
    expect: {11.3.1/sample: fail}
  - name: 11.3.2 class of the splice welds, met
    subject: Welds
    expect: {11.3.2/class: pass}
  - name: 11.3.2 class of the splice welds, not met
    subject: Welds
    given: {inTension: true}
    expect: {11.3.2/class: fail}
  - name: 11.3.2 splice welds have full penetration, met
    subject: Welds
    expect: {11.3.2/penetration: pass}
  - name: 11.3.2 splice welds have full penetration, not met
    subject: Welds
    given: {weld: partial-penetration}
    expect: {11.3.2/penetration: fail}
  - name: 11.3.2 share that is tested, on the limit
    subject: Welds
    given: {tested: 20}
    expect: {11.3.2/tested: pass 1}
  - name: 11.3.2 share that is tested, beyond the limit
    subject: Welds
    given: {tested: 19.6}
    expect: {11.3.2/tested: fail}
  - name: 11.3.2 share that is tested, on the limit (2)
    subject: Welds
    given: {specifiedClass: 1, tested: 100}
    expect: {11.3.2/tested: pass 1}
  - name: 11.3.2 share that is tested, beyond the limit (2)
    subject: Welds
    given: {specifiedClass: 1, tested: 98}
    expect: {11.3.2/tested: fail}
  - name: 11.3.4 least reinforcing fillet, on the limit
    given: {item: reinforcing-fillet, thickness: 20, specifiedSize: 5}
    expect: {11.3.4/least: pass 1}
  - name: 11.3.4 least reinforcing fillet, beyond the limit
    given: {item: reinforcing-fillet, thickness: 20, specifiedSize: 4.9}
    expect: {11.3.4/least: fail}
  - name: 11.3.4 least reinforcing fillet, met
    given: {item: reinforcing-fillet, specifiedSize: 10, thickness: 50}
    expect: {11.3.4/least: pass 1}
  - name: 11.3.4 greatest reinforcing fillet, on the limit
    given: {item: reinforcing-fillet, specifiedSize: 10}
    expect: {11.3.4/greatest: pass 1}
  - name: 11.3.4 greatest reinforcing fillet, beyond the limit
    given: {item: reinforcing-fillet, specifiedSize: 10.2}
    expect: {11.3.4/greatest: fail}
  - name: 11.3.4 sample of the reinforcing fillets, on the limit
    given: {item: reinforcing-fillet, lotSize: 10, inspected: 3}
    expect: {11.3.4/sample: pass 1}
  - name: 11.3.4 sample of the reinforcing fillets, beyond the limit
    given: {item: reinforcing-fillet, lotSize: 10, inspected: 2}
    expect: {11.3.4/sample: fail}
  - name: 11.3.4 sample of the reinforcing fillets, on the limit (2)
    given: {item: reinforcing-fillet, lotSize: 50, inspected: 5}
    expect: {11.3.4/sample: pass 1}
  - name: 11.3.4 sample of the reinforcing fillets, beyond the limit (2)
    given: {item: reinforcing-fillet, lotSize: 50, inspected: 4}
    expect: {11.3.4/sample: fail}
  - name: 11.3.4 sample of the reinforcing fillets, met
    given: {item: reinforcing-fillet, inspected: 2, lotSize: 2}
    expect: {11.3.4/sample: pass 1}
  - name: 11.3.4 measured fillet, met
    given: {item: reinforcing-fillet, specifiedSize: 5, values: [5, 9]}
    expect: {11.3.4/measured: pass}
  - name: 11.3.4 measured fillet, not met
    given: {item: reinforcing-fillet, specifiedSize: 5, values: [9.1]}
    expect: {11.3.4/measured: fail}
  - name: 11.3.4 measured fillet, not met (2)
    given: {item: reinforcing-fillet, specifiedSize: 5, values: [4.9]}
    expect: {11.3.4/measured: fail}
  - name: 11.3.5 plate has one seam at most, on the limit
    subject: Shop
    given: {seamsInAPlate: 1}
    expect: {11.3.5/seams: pass 1}
  - name: 11.3.5 plate has one seam at most, beyond the limit
    subject: Shop
    given: {seamsInAPlate: 2}
    expect: {11.3.5/seams: fail}
  - name: 11.3.5 length of a spliced piece, on the limit
    subject: Shop
    given: {shortestPiece: 1000}
    expect: {11.3.5/length: pass 1}
  - name: 11.3.5 length of a spliced piece, beyond the limit
    subject: Shop
    given: {shortestPiece: 980}
    expect: {11.3.5/length: fail}
  - name: 11.3.5 width of a spliced piece, on the limit
    subject: Shop
    given: {narrowestPiece: 500}
    expect: {11.3.5/width: pass 1}
  - name: 11.3.5 width of a spliced piece, beyond the limit
    subject: Shop
    given: {narrowestPiece: 490}
    expect: {11.3.5/width: fail}
  - name: 11.3.7 butt offset, on the limits
    given: {item: butt-offset, thickness: 10, values: [-2, 2]}
    expect: {11.3.7/butt-offset: pass}
  - name: 11.3.7 butt offset, above
    given: {item: butt-offset, thickness: 10, values: [2.02]}
    expect: {11.3.7/butt-offset: fail}
  - name: 11.3.7 butt offset, below
    given: {item: butt-offset, thickness: 10, values: [-2.02]}
    expect: {11.3.7/butt-offset: fail}
  - name: 11.3.7 butt offset, on the limits (2)
    given: {item: butt-offset, thickness: 20, values: [-3, 3]}
    expect: {11.3.7/butt-offset: pass}
  - name: 11.3.7 butt offset, above (2)
    given: {item: butt-offset, thickness: 20, values: [3.03]}
    expect: {11.3.7/butt-offset: fail}
  - name: 11.3.7 butt offset, below (2)
    given: {item: butt-offset, thickness: 20, values: [-3.03]}
    expect: {11.3.7/butt-offset: fail}
  - name: 11.3.7 root gap, on the limits
    given: {item: root-gap, values: [-1, 1]}
    expect: {11.3.7/root-gap: pass}
  - name: 11.3.7 root gap, above
    given: {item: root-gap, values: [1.01]}
    expect: {11.3.7/root-gap: fail}
  - name: 11.3.7 root gap, below
    given: {item: root-gap, values: [-1.01]}
    expect: {11.3.7/root-gap: fail}
  - name: 11.3.7 lap length, on the limits
    given: {item: lap-length, values: [-5, 5]}
    expect: {11.3.7/lap-length: pass}
  - name: 11.3.7 lap length, above
    given: {item: lap-length, values: [5.05]}
    expect: {11.3.7/lap-length: fail}
  - name: 11.3.7 lap length, below
    given: {item: lap-length, values: [-5.05]}
    expect: {11.3.7/lap-length: fail}
  - name: 11.3.7 lap gap, on the limits
    given: {item: lap-gap, values: [0, 1.5]}
    expect: {11.3.7/lap-gap: pass}
  - name: 11.3.7 lap gap, above
    given: {item: lap-gap, values: [1.515]}
    expect: {11.3.7/lap-gap: fail}
  - name: 11.3.7 lap gap, below
    given: {item: lap-gap, values: [-0.1]}
    expect: {11.3.7/lap-gap: fail}
  - name: 11.3.7 open depth, on the limits
    given: {item: open-depth, values: [-2, 2]}
    expect: {11.3.7/open-depth: pass}
  - name: 11.3.7 open depth, above
    given: {item: open-depth, values: [2.02]}
    expect: {11.3.7/open-depth: fail}
  - name: 11.3.7 open depth, below
    given: {item: open-depth, values: [-2.02]}
    expect: {11.3.7/open-depth: fail}
  - name: 11.3.7 open squareness, on the limits
    given: {item: open-squareness, sectionWidth: 200, values: [-2, 2]}
    expect: {11.3.7/open-squareness: pass}
  - name: 11.3.7 open squareness, above
    given: {item: open-squareness, sectionWidth: 200, values: [2.02]}
    expect: {11.3.7/open-squareness: fail}
  - name: 11.3.7 open squareness, below
    given: {item: open-squareness, sectionWidth: 200, values: [-2.02]}
    expect: {11.3.7/open-squareness: fail}
  - name: 11.3.7 open squareness, on the limits (2)
    given: {item: open-squareness, sectionWidth: 400, values: [-3, 3]}
    expect: {11.3.7/open-squareness: pass}
  - name: 11.3.7 open squareness, above (2)
    given: {item: open-squareness, sectionWidth: 400, values: [3.03]}
    expect: {11.3.7/open-squareness: fail}
  - name: 11.3.7 open squareness, below (2)
    given: {item: open-squareness, sectionWidth: 400, values: [-3.03]}
    expect: {11.3.7/open-squareness: fail}
  - name: 11.3.7 web offset, on the limits
    given: {item: web-offset, values: [-2, 2]}
    expect: {11.3.7/web-offset: pass}
  - name: 11.3.7 web offset, above
    given: {item: web-offset, values: [2.02]}
    expect: {11.3.7/web-offset: fail}
  - name: 11.3.7 web offset, below
    given: {item: web-offset, values: [-2.02]}
    expect: {11.3.7/web-offset: fail}
  - name: 11.3.7 section step at joint, on the limits
    given: {item: section-step-at-joint, values: [-1, 1]}
    expect: {11.3.7/step-at-joint: pass}
  - name: 11.3.7 section step at joint, above
    given: {item: section-step-at-joint, values: [1.01]}
    expect: {11.3.7/step-at-joint: fail}
  - name: 11.3.7 section step at joint, below
    given: {item: section-step-at-joint, values: [-1.01]}
    expect: {11.3.7/step-at-joint: fail}
  - name: 11.3.7 section step, on the limits
    given: {item: section-step, values: [-2, 2]}
    expect: {11.3.7/step: pass}
  - name: 11.3.7 section step, above
    given: {item: section-step, values: [2.02]}
    expect: {11.3.7/step: fail}
  - name: 11.3.7 section step, below
    given: {item: section-step, values: [-2.02]}
    expect: {11.3.7/step: fail}
  - name: 11.3.7 box depth, on the limits
    given: {item: box-depth, values: [-2, 2]}
    expect: {11.3.7/box-depth: pass}
  - name: 11.3.7 box depth, above
    given: {item: box-depth, values: [2.02]}
    expect: {11.3.7/box-depth: fail}
  - name: 11.3.7 box depth, below
    given: {item: box-depth, values: [-2.02]}
    expect: {11.3.7/box-depth: fail}
  - name: 11.3.7 box width, on the limits
    given: {item: box-width, values: [-2, 2]}
    expect: {11.3.7/box-width: pass}
  - name: 11.3.7 box width, above
    given: {item: box-width, values: [2.02]}
    expect: {11.3.7/box-width: fail}
  - name: 11.3.7 box width, below
    given: {item: box-width, values: [-2.02]}
    expect: {11.3.7/box-width: fail}
  - name: 11.3.7 box squareness, on the limits
    given: {item: box-squareness, sectionWidth: 200, values: [-1, 1]}
    expect: {11.3.7/box-squareness: pass}
  - name: 11.3.7 box squareness, above
    given: {item: box-squareness, sectionWidth: 200, values: [1.01]}
    expect: {11.3.7/box-squareness: fail}
  - name: 11.3.7 box squareness, below
    given: {item: box-squareness, sectionWidth: 200, values: [-1.01]}
    expect: {11.3.7/box-squareness: fail}
  - name: 11.3.7 box squareness, on the limits (2)
    given: {item: box-squareness, sectionWidth: 800, values: [-3, 3]}
    expect: {11.3.7/box-squareness: pass}
  - name: 11.3.7 box squareness, above (2)
    given: {item: box-squareness, sectionWidth: 800, values: [3.03]}
    expect: {11.3.7/box-squareness: fail}
  - name: 11.3.7 box squareness, below (2)
    given: {item: box-squareness, sectionWidth: 800, values: [-3.03]}
    expect: {11.3.7/box-squareness: fail}
  - name: 11.3.7 sample of the assembly, on the limit
    given: {item: root-gap, lotSize: 10, inspected: 3}
    expect: {11.3.7/sample: pass 1}
  - name: 11.3.7 sample of the assembly, beyond the limit
    given: {item: root-gap, lotSize: 10, inspected: 2}
    expect: {11.3.7/sample: fail}
  - name: 11.3.8 share of a bearing face in contact, on the limit
    subject: Faces
    given: {contact: [75]}
    expect: {11.3.8/contact: pass 1}
  - name: 11.3.8 share of a bearing face in contact, beyond the limit
    subject: Faces
    given: {contact: [73.5]}
    expect: {11.3.8/contact: fail}
  - name: 11.3.8 edge gap of a bearing face, on the limit
    subject: Faces
    given: {edgeGaps: [0.8]}
    expect: {11.3.8/gap: pass 1}
  - name: 11.3.8 edge gap of a bearing face, beyond the limit
    subject: Faces
    given: {edgeGaps: [0.816]}
    expect: {11.3.8/gap: fail}
  - name: 11.3.8 sample of the bearing faces, met
    subject: Faces
    given: {lotSize: 40, contact: [80, 80, 80, 80, 80, 80, 80, 80, 80, 80], edgeGaps: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
    expect: {11.3.8/sample: pass 1}
  - name: 11.3.8 sample of the bearing faces, not met
    subject: Faces
    given: {lotSize: 2, contact: [80, 80], edgeGaps: [0.2]}
    expect: {11.3.8/sample: fail}
  - name: 11.3.9 butt reinforcement, on the limits
    given: {item: butt-reinforcement, weldClass: 2, weldWidth: 19, values: [0, 3]}
    expect: {11.3.9/reinforcement: pass}
  - name: 11.3.9 butt reinforcement, above
    given: {item: butt-reinforcement, weldClass: 2, weldWidth: 19, values: [3.03]}
    expect: {11.3.9/reinforcement: fail}
  - name: 11.3.9 butt reinforcement, below
    given: {item: butt-reinforcement, weldClass: 2, weldWidth: 19, values: [-0.1]}
    expect: {11.3.9/reinforcement: fail}
  - name: 11.3.9 butt reinforcement, on the limits (2)
    given: {item: butt-reinforcement, weldClass: 3, weldWidth: 20, values: [0, 5]}
    expect: {11.3.9/reinforcement: pass}
  - name: 11.3.9 butt reinforcement, above (2)
    given: {item: butt-reinforcement, weldClass: 3, weldWidth: 20, values: [5.05]}
    expect: {11.3.9/reinforcement: fail}
  - name: 11.3.9 butt reinforcement, below (2)
    given: {item: butt-reinforcement, weldClass: 3, weldWidth: 20, values: [-0.1]}
    expect: {11.3.9/reinforcement: fail}
  - name: 11.3.9 misalignment of a butt weld, met
    given: {item: butt-step, thickness: 10, weldClass: 2, values: [1]}
    expect: {11.3.9/misalignment: pass 0.666667 caution}
  - name: 11.3.9 misalignment of a butt weld, not met
    given: {item: butt-step, thickness: 10, weldClass: 2, values: [-1.5]}
    expect: {11.3.9/misalignment: fail}
  - name: 11.3.9 misalignment of a butt weld, on the limit
    given: {item: butt-step, thickness: 30, weldClass: 1, values: [2]}
    expect: {11.3.9/misalignment: pass 1}
  - name: 11.3.9 misalignment of a butt weld, beyond the limit
    given: {item: butt-step, thickness: 30, weldClass: 1, values: [2.04]}
    expect: {11.3.9/misalignment: fail}
  - name: 11.3.9 misalignment of a butt weld, on the limit (2)
    given: {item: butt-step, thickness: 30, weldClass: 3, values: [3]}
    expect: {11.3.9/misalignment: pass 1}
  - name: 11.3.9 misalignment of a butt weld, beyond the limit (2)
    given: {item: butt-step, thickness: 30, weldClass: 3, values: [3.06]}
    expect: {11.3.9/misalignment: fail}
  - name: 11.3.9 members whose butt welds are sampled, on the limit
    given: {item: butt-step, lotSize: 10, inspected: 3}
    expect: {11.3.9/sample: pass 1}
  - name: 11.3.9 members whose butt welds are sampled, beyond the limit
    given: {item: butt-step, lotSize: 10, inspected: 2}
    expect: {11.3.9/sample: fail}
  - name: 11.3.9 points measured on the butt welds, met
    given: {item: butt-step, values: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]}
    expect: {11.3.9/points: pass 1}
  - name: 11.3.9 points measured on the butt welds, not met
    given: {item: butt-step}
    expect: {11.3.9/points: fail}
  - name: 11.3.2 a spliced plate shows that there are splice welds
    subject: building
    design: {none: [splice-welds]}
    given: {Welds: null}
    expect: {11.3.2/described: needs-data}
  - name: 11.3.2 with no seams there are none
    subject: building
    design: {none: [splice-welds]}
    given: {Welds: null, Shop: {seamsInAPlate: 0}}
    expect: {11.3.2/described: none}
