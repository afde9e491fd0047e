package dev.igex.reader.iges;

/**
 * Every IGES entity that igex knows. It is no resource file, as opening the jar would be a tenth of a short run.
 *
 * <pre>
 * A line "type family name" opens a type. Each indented line under it is
 * "forms | name of the form | layout". A line indented further continues the layout.
 *
 * A layout lists the parameters as name:kind, without the two groups of trailing pointers.
 *   i integer   c count   r real   s string   l logical   xy, xyz two or three reals   v anything
 *   p pointer   z pointer or zero   n integer or negated pointer   &#64;F typed by the code in field F
 *   =a,b after a pointer lists the types or families that it may point to; =1 after an integer is its default.
 *   [N+1 ...] repeats, [F=2 ...] applies if F is 2, and [?N ...] repeats but may be cut off by the end of the record.
 * </pre>
 */
final class EntityTable {
    static final String TEXT = """
            0 other null
              0 | |
            100 curve circular arc
              0 | | ZT:r centre:xy start:xy end:xy
            102 curve composite curve
              0 | | N:c [N curve:p=curve,116,132]
            104 curve conic arc
              0-3 | | A:r B:r C:r D:r E:r F:r ZT:r start:xy end:xy
            106 curve copious data
              1-3,11-13,20,21,31-38,40,63 | | IP:i N:c [IP=1 ZT:r [N point:xy]] [IP=2 [N point:xyz]] [IP=3 [N point:xyz vector:xyz]]
            108 surface plane
              -1,0,1 | | A:r B:r C:r D:r boundary:z=curve symbol:xyz size:r
            110 curve line
              0-2 | | start:xyz end:xyz
            112 curve parametric spline curve
              0 | | CTYPE:i H:i NDIM:i N:c [N+1 break:r] [N [12 coefficient:r]] [?12 terminate:r]
            114 surface parametric spline surface
              0 | | CTYPE:i PTYPE:i M:c N:c [M+1 u:r] [N+1 v:r] [?M+1 [?N+1 [?48 coefficient:r]]]
            116 point point
              0 | | point:xyz symbol:z=308,408,416
            118 surface ruled surface
              0,1 | | first:p=curve,116 second:p=curve,116 DIRFLG:i DEVFLG:i
            120 surface surface of revolution
              0 | | axis:p=110 generatrix:p=curve start:r end:r
            122 surface tabulated cylinder
              0 | | directrix:p=curve end:xyz
            123 other direction
              0 | | direction:xyz
            124 other transformation matrix
              0,1,10-12 | | R11:r R12:r R13:r T1:r R21:r R22:r R23:r T2:r R31:r R32:r R33:r T3:r
            125 curve flash
              0-4 | | point:xy DIM1:r DIM2:r rotation:r area:z
            126 curve B-spline curve
              0-5 | | K:c M:c planar:i closed:i polynomial:i periodic:i [K+M+2 knot:r] [K+1 weight:r] [K+1 point:xyz]
                  V0:r V1:r normal:xyz
            128 surface B-spline surface
              0-9 | | K1:c K2:c M1:c M2:c closedU:i closedV:i polynomial:i periodicU:i periodicV:i [K1+M1+2 knotU:r]
                  [K2+M2+2 knotV:r] [K2+1 [K1+1 weight:r]] [K2+1 [K1+1 point:xyz]] U0:r U1:r V0:r V1:r
            130 curve offset curve
              0 | | curve:p=curve FLAG:i function:z=curve NDIM:i PTYPE:i D1:r TD1:r D2:r TD2:r normal:xyz TT1:r TT2:r
            132 network connect point
              0 | | point:xyz symbol:z type:i function:i identifier:s identifierText:z=312,212,416 name:s nameText:z=312,212,416
                  CPID:i code:i swap:i owner:z=320,420
            134 mesh node
              0 | | point:xyz displacementSystem:z=124
            136 mesh finite element
              0 | | topology:i N:c [N node:z=134] ETYP:s
            138 other nodal displacement
              0 | | NC:c [NC case:z=212] NN:c [NN number:i node:p=134 [NC translation:xyz rotation:xyz]]
            140 surface offset surface
              0 | | indicator:xyz distance:r surface:p=surface
            141 other boundary
              0 | | TYPE:i PREF:i surface:p=surface N:c [N curve:p=curve sense:i K:c [K parameterCurve:p=curve]]
            142 curve curve on a surface
              0 | | CRTN:i surface:p=surface parameterCurve:z=curve curve:z=curve PREF:i
            143 surface bounded surface
              0 | | TYPE:i surface:p=surface N:c [N boundary:p=141]
            144 surface trimmed surface
              0 | | surface:p=surface N1:i N2:c outer:z=142 [N2 inner:p=142]
            146 other nodal results
              0-34 | | case:z=212 subcase:i time:r NV:c NN:c [NN number:i node:p=134 [NV value:r]]
            148 other element results
              0-34 | | case:z=212 subcase:i time:r NV:c RRF:i NE:c
                  [NE number:i element:p=136 topology:i NL:i DLF:i NRL:c [NRL location:i] NUMV:c [NUMV value:r]]
            150 solid block
              0 | | size:xyz corner:xyz xAxis:xyz zAxis:xyz
            152 solid right angular wedge
              0 | | size:xyz top:r corner:xyz xAxis:xyz zAxis:xyz
            154 solid cylinder
              0 | | height:r radius:r centre:xyz axis:xyz
            156 solid cone frustum
              0 | | height:r largerRadius:r smallerRadius:r centre:xyz axis:xyz
            158 solid sphere
              0 | | radius:r centre:xyz
            160 solid torus
              0 | | majorRadius:r minorRadius:r centre:xyz axis:xyz
            162 solid solid of revolution
              0,1 | | curve:p=curve fraction:r point:xyz axis:xyz
            164 solid solid of extrusion
              0 | | curve:p=curve length:r direction:xyz
            168 solid ellipsoid
              0 | | size:xyz centre:xyz xAxis:xyz zAxis:xyz
            180 solid boolean tree
              0,1 | | N:c [N item:n=solid,430]
            182 solid selected component
              0 | | tree:p=180 point:xyz
            184 parts solid assembly
              0,1 | | N:c [N item:p=solid,184,430,416] [?N matrix:z=124]
            186 solid B-rep solid
              0 | | shell:p=514 oriented:l N:c [N void:p=514 oriented:l]
            190 surface plane surface
              0 | | point:p=116 normal:p=123
              1 | | point:p=116 normal:p=123 reference:p=123
            192 surface cylindrical surface
              0 | | point:p=116 axis:p=123 radius:r
              1 | | point:p=116 axis:p=123 radius:r reference:p=123
            194 surface conical surface
              0 | | point:p=116 axis:p=123 radius:r semiAngle:r
              1 | | point:p=116 axis:p=123 radius:r semiAngle:r reference:p=123
            196 surface spherical surface
              0 | | centre:p=116 radius:r
              1 | | centre:p=116 radius:r axis:p=123 reference:p=123
            198 surface toroidal surface
              0 | | centre:p=116 axis:p=123 majorRadius:r minorRadius:r
              1 | | centre:p=116 axis:p=123 majorRadius:r minorRadius:r reference:p=123
            202 annotation angular dimension
              0 | | note:p=212,213 witness1:z=106 witness2:z=106 vertex:xy radius:r leader1:p=214 leader2:p=214
            204 annotation curve dimension
              0 | | note:p=212,213 curve1:p=curve curve2:z=curve leader1:p=214 leader2:p=214 witness1:z=106 witness2:z=106
            206 annotation diameter dimension
              0 | | note:p=212,213 leader1:p=214 leader2:z=214 centre:xy
            208 annotation flag note
              0 | | corner:xyz rotation:r note:p=212,213 N:c [N leader:p=214]
            210 annotation general label
              0 | | note:p=212,213 N:c [N leader:p=214]
            212 annotation general note
              0-8,100-102,105 | | NS:c [NS NC:i width:r height:r font:n=310,416 slant:r rotation:r mirror:i vertical:i start:xyz text:s]
            213 annotation new general note
              0 | | areaWidth:r areaHeight:r justification:i area:xyz areaAngle:r baseline:xyz spacing:r NS:c
                  [NS fixed:i charWidth:r charHeight:r charSpacing:r lineSpacing:r style:i charAngle:r control:s
                  NC:i width:r height:r font:n=310,416 slant:r rotation:r mirror:i vertical:i start:xyz text:s]
            214 annotation leader
              1-12 | | N:c arrowHeight:r arrowWidth:r ZT:r head:xy [N tail:xy]
            216 annotation linear dimension
              0-2 | | note:p=212,213 leader1:p=214 leader2:p=214 witness1:z=106 witness2:z=106
            218 annotation ordinate dimension
              0 | | note:p=212,213 line:p=106,214
              1 | | note:p=212,213 witness:p=106 leader:p=214
            220 annotation point dimension
              0 | | note:p=212,213 leader:p=214 outline:z=curve
            222 annotation radius dimension
              0 | | note:p=212,213 leader:p=214 centre:xy
              1 | | note:p=212,213 leader:p=214 centre:xy leader2:z=214
            228 annotation general symbol
              0-3,5001-9999 | | note:z=212,213 N:c [N geometry:p] L:c [L leader:p=214]
            230 annotation sectioned area
              0,1 | | boundary:p=curve pattern:i point:xyz distance:r angle:r N:c [N island:p=curve]
            302 other associativity definition
              5001-9999 | | K:c [K backPointers:i ordered:i N:c [N itemType:i]]
            304 other line font definition
              1 | | orientation:i subfigure:p=308,416 distance:r scale:r
              2 | | M:c [M length:r] pattern:s
            306 other macro definition
            308 definition subfigure definition
              0 | | depth:i name:s N:c [N member:p]
            310 other text font definition
              0 | | font:i name:s supersedes:n=310,416 scale:i N:c [N character:i nextX:i nextY:i NM:c [NM penUp:i x:i y:i]]
            312 other text display template
              0,1 | | width:r height:r font:n=310,416 slant:r rotation:r mirror:i vertical:i start:xyz
            314 other color definition
              0 | | red:r green:r blue:r name:s
            316 other units data
              0 | | NP:c [NP quantity:s unit:s factor:r]
            320 network network subfigure definition
              0 | | depth:i name:s NA:c [NA member:p] type:i reference:s referenceText:z=312,212,416 NC:c [NC pin:z=132]
            322 other attribute table definition
              0 | | name:s list:i NA:c [NA attribute:i AVDT:i AVC:i=1]
              1 | | name:s list:i NA:c [NA attribute:i AVDT:i AVC:i=1 [AVC value:@AVDT]]
              2 | | name:s list:i NA:c [NA attribute:i AVDT:i AVC:i=1 [AVC value:@AVDT template:z=312]]
            402 other associativity
              1,7 | group | N:c [N member:p]
              14,15 | ordered group | N:c [N member:p]
              2,12 | external reference index | N:c [N name:s entity:p]
              3 | views visible | N1:c N2:c [N1 view:p=410] [N2 entity:p]
              4 | views visible with color and line weight | N1:c N2:c
                  [N1 view:p=410 font:i fontDefinition:z=304 color:n=314 weight:i] [N2 entity:p]
              5 | entity label display | N:c [N view:z=410 text:xyz leader:z=214 level:i entity:p]
              6 | view list | views:i N:c view:p=410 [N entity:p]
              8 | signal string | NS:c N1:c N2:c N3:c [NS name:s] [N1 node:p=402,132] [N2 schematic:p] [N3 physical:p]
              9 | single parent | parents:i NC:c parent:p [NC child:p]
              10 | text node | NP:c texts:i [NP point:p] width:r height:r font:n=310 slant:r rotation:r mirror:i vertical:i
              11 | connect node | NC:c NP:c [NC point:p] [NP data:v]
              13 | dimensioned geometry | dimensions:i NG:c dimension:p [NG geometry:p]
              16 | planar | matrices:i N:c matrix:z=124 [N entity:p]
              18 | flow | flags:i NF:c NC:c NJ:c NN:c NT:c NP:c type:i function:i [NF associate:p=402,416]
                  [NC point:p=132,402,416] [NJ join:p] [NN name:s] [NT nameText:z=312,212,416] [NP continuation:z=402,416]
              19 | segmented views visible | N:c [N view:p=410 breakpoint:r display:i color:n=314 font:n=304 weight:i]
              20 | piping flow | flags:i NF:c NC:c NJ:c NN:c NT:c NP:c type:i [NF associate:p=402,416]
                  [NC point:p=132,402,416] [NJ join:p] [NN name:s] [NT nameText:z=312,212,416] [NP continuation:z=402,416]
              21 | dimensioned geometry | dimensions:i NG:c dimension:p orientation:i angle:r [NG geometry:z location:i point:xyz]
            404 other drawing
              0 | | N:c [N view:p=410 origin:xy] M:c [M annotation:p]
              1 | | N:c [N view:p=410 origin:xy angle:r] M:c [M annotation:p]
            406 other property
              1 | definition levels | NP:c [NP level:i]
              2 | region restriction | NP:c vias:i components:i circuitry:i
              3 | level function | NP:c code:i description:s
              4 | region fill | NP:c fill:i mesh:z
              5 | line widening | NP:c width:r cornering:i extension:i justification:i length:r
              6 | drilled hole | NP:c drill:r finish:r plated:i lowerLayer:i higherLayer:i
              7 | reference designator | NP:c reference:s
              8 | pin number | NP:c number:s
              9 | part number | NP:c generic:s military:s vendor:s internal:s
              10 | hierarchy | NP:c lineFont:i view:i level:i blank:i lineWeight:i color:i
              11 | tabular data | NP:c PTYPE:i ND:c NI:c [NI variable:i] [NI samples:i] [?NP-3-NI-NI value:r]
              12 | external reference file list | NP:c [NP file:s]
              13 | nominal size | NP:c size:r name:s standard:s
              14 | flow line specification | NP:c [NP specification:s]
              15 | name | NP:c name:s
              16 | drawing size | NP:c size:xy
              17 | drawing units | NP:c flag:i name:s
              18 | intercharacter spacing | NP:c gap:r
              19 | line font | NP:c pattern:i
              20 | highlight | NP:c highlighted:i
              21 | pick | NP:c unpickable:i
              22 | rectangular grid | NP:c finite:i lines:i unweighted:i point:xy spacing:xy columns:i rows:i
              23 | group type | NP:c type:i name:s
              24 | level to layer map | NP:c N:c [N level:i name:s layer:i function:s]
              25 | artwork stackup | NP:c name:s N:c [N level:i]
              26 | drilled hole | NP:c drill:r finish:r function:i
              27 | generic data | NP:c name:s NV:c [NV TYP:i value:@TYP]
              28 | dimension units | NP:c secondary:i unit:i characterSet:i suffix:s fraction:i precision:i
              29 | dimension tolerance | NP:c secondary:i kind:i placement:i upper:r lower:r hideSign:l fraction:i precision:i
              30 | dimension display | NP:c kind:i labelPosition:i characterSet:i label:s decimalMark:i witnessAngle:r
                  alignment:i textLevel:i placement:i arrows:i initialValue:r K:c [K note:i first:i last:i]
              31 | basic dimension | NP:c [4 corner:xy]
              32 | sheet approval | NP:c person:s organization:s date:s
              33 | sheet identifier | NP:c sheet:i revision:s
              34 | underscore | NP:c ND:c [ND string:i first:i last:i]
              35 | overscore | NP:c ND:c [ND string:i first:i last:i]
              36 | closure | NP:c u:i v:i
              5001-9999 | implementor's property | NP:c [NP value:v]
            408 parts subfigure instance
              0 | | definition:p=308,416 position:xyz scale:r
            410 other view
              0 | | number:i scale:r left:z=108 top:z=108 right:z=108 bottom:z=108 back:z=108 front:z=108
              1 | perspective view | number:i scale:r normal:xyz reference:xyz centre:xyz up:xyz distance:r
                  left:r right:r bottom:r top:r clipping:i back:r front:r
            412 parts rectangular array
              0 | | base:p scale:r corner:xyz columns:i rows:i DX:r DY:r angle:r LC:c dont:i [LC position:i]
            414 parts circular array
              0 | | base:p places:i centre:xyz radius:r start:r step:r LC:c dont:i [LC position:i]
            416 other external reference
              0,2 | | file:s name:s
              1 | | file:s
              3 | | name:s
              4 | | library:s name:s
            418 other nodal load or constraint
              0 | | NC:c type:i node:p=134 [NC case:z=212,406]
            420 component network subfigure instance
              0 | | definition:p=320,416 position:xyz scale:xyz type:i reference:s referenceText:z=312,212,416 NC:c [NC pin:z=132]
            422 other attribute table
              0,1 | |
            430 parts solid instance
              0,1 | | solid:p=solid,184,430,416
            502 other vertex list
              1 | | N:c [N vertex:xyz]
            504 other edge list
              1 | | N:c [N curve:p=curve startList:p=502 start:i endList:p=502 end:i]
            508 other loop
              0,1 | | N:c [N isVertex:i list:p=502,504 index:i oriented:l K:c [K isoparametric:l curve:p=curve]]
            510 surface face
              1 | | surface:p=surface N:c outer:l [N loop:p=508]
            514 surface shell
              1,2 | | N:c [N face:p=510 oriented:l]
            """;

    private EntityTable() {}
}
