<?xml version="1.0"?><opsa-mef><define-fault-tree name="t">
<define-gate name="g0"><and><gate name="g3"/><gate name="g1"/><gate name="g4"/><gate name="g2"/></and></define-gate>
<define-gate name="g1"><or><gate name="g7"/><gate name="g5"/><gate name="g6"/></or></define-gate>
<define-gate name="g2"><and><basic-event name="e0"/><basic-event name="e2"/><gate name="g8"/><basic-event name="e1"/></and></define-gate>
<define-gate name="g3"><and><basic-event name="e5"/><basic-event name="e3"/><basic-event name="e4"/><gate name="g9"/></and></define-gate>
<define-gate name="g4"><or><basic-event name="e6"/><gate name="g5"/><gate name="g10"/><gate name="g11"/></or></define-gate>
<define-gate name="g5"><or><basic-event name="e8"/><basic-event name="e7"/><gate name="g13"/><gate name="g12"/></or></define-gate>
<define-gate name="g6"><and><basic-event name="e10"/><basic-event name="e9"/><gate name="g14"/><basic-event name="e11"/></and></define-gate>
<define-gate name="g7"><and><gate name="g15"/><basic-event name="e8"/><basic-event name="e12"/></and></define-gate>
<define-gate name="g8"><and><basic-event name="e14"/><basic-event name="e13"/></and></define-gate>
<define-gate name="g9"><and><gate name="g16"/><not><basic-event name="e15"/></not></and></define-gate>
<define-gate name="g10"><or><gate name="g18"/><basic-event name="e11"/><basic-event name="e16"/><basic-event name="e17"/><gate name="g17"/></or></define-gate>
<define-gate name="g11"><and><basic-event name="e19"/><basic-event name="e18"/><gate name="g19"/></and></define-gate>
<define-gate name="g12"><or><gate name="g20"/><gate name="g21"/></or></define-gate>
<define-gate name="g13"><and><basic-event name="e20"/><not><basic-event name="e21"/></not><basic-event name="e22"/><gate name="g23"/><gate name="g22"/></and></define-gate>
<define-gate name="g14"><or><basic-event name="e23"/><basic-event name="e24"/></or></define-gate>
<define-gate name="g15"><and><basic-event name="e26"/><not><basic-event name="e25"/></not></and></define-gate>
<define-gate name="g16"><or><basic-event name="e27"/><gate name="g24"/><basic-event name="e28"/><basic-event name="e18"/></or></define-gate>
<define-gate name="g17"><and><not><basic-event name="e30"/></not><basic-event name="e29"/><basic-event name="e31"/><basic-event name="e32"/></and></define-gate>
<define-gate name="g18"><or><gate name="g26"/><basic-event name="e33"/><gate name="g25"/><gate name="g27"/></or></define-gate>
<define-gate name="g19"><or><gate name="g29"/><gate name="g28"/></or></define-gate>
<define-gate name="g20"><or><basic-event name="e35"/><basic-event name="e34"/><basic-event name="e36"/></or></define-gate>
<define-gate name="g21"><or><basic-event name="e38"/><basic-event name="e37"/><gate name="g30"/><basic-event name="e39"/></or></define-gate>
<define-gate name="g22"><or><basic-event name="e40"/><gate name="g31"/><basic-event name="e10"/></or></define-gate>
<define-gate name="g23"><or><basic-event name="e43"/><basic-event name="e42"/><gate name="g32"/><basic-event name="e41"/></or></define-gate>
<define-gate name="g24"><and><gate name="g33"/><basic-event name="e44"/><basic-event name="e46"/><basic-event name="e47"/><basic-event name="e45"/></and></define-gate>
<define-gate name="g25"><and><basic-event name="e49"/><basic-event name="e50"/><gate name="g34"/><basic-event name="e48"/></and></define-gate>
<define-gate name="g26"><or><basic-event name="e52"/><basic-event name="e51"/><gate name="g35"/><basic-event name="e53"/></or></define-gate>
<define-gate name="g27"><or><basic-event name="e54"/><gate name="g36"/></or></define-gate>
<define-gate name="g28"><and><basic-event name="e55"/><basic-event name="e58"/><basic-event name="e57"/><gate name="g37"/><basic-event name="e56"/></and></define-gate>
<define-gate name="g29"><or><basic-event name="e59"/><gate name="g38"/></or></define-gate>
<define-gate name="g30"><or><gate name="g39"/><basic-event name="e7"/><gate name="g40"/></or></define-gate>
<define-gate name="g31"><or><basic-event name="e61"/><basic-event name="e60"/></or></define-gate>
<define-gate name="g32"><and><gate name="g41"/><basic-event name="e62"/></and></define-gate>
<define-gate name="g33"><and><gate name="g42"/><basic-event name="e63"/></and></define-gate>
<define-gate name="g34"><or><basic-event name="e64"/><gate name="g43"/><basic-event name="e65"/></or></define-gate>
<define-gate name="g35"><or><gate name="g44"/><basic-event name="e66"/><basic-event name="e40"/></or></define-gate>
<define-gate name="g36"><or><gate name="g45"/><basic-event name="e30"/><gate name="g47"/><gate name="g46"/></or></define-gate>
<define-gate name="g37"><or><basic-event name="e67"/><gate name="g48"/><basic-event name="e68"/></or></define-gate>
<define-gate name="g38"><and><gate name="g51"/><gate name="g50"/><gate name="g49"/></and></define-gate>
<define-gate name="g39"><and><gate name="g52"/><gate name="g53"/><basic-event name="e69"/></and></define-gate>
<define-gate name="g40"><and><basic-event name="e72"/><basic-event name="e71"/><basic-event name="e70"/></and></define-gate>
<define-gate name="g41"><or><basic-event name="e73"/><gate name="g54"/></or></define-gate>
<define-gate name="g42"><and><basic-event name="e75"/><basic-event name="e74"/></and></define-gate>
<define-gate name="g43"><and><gate name="g57"/><gate name="g55"/><basic-event name="e76"/><gate name="g56"/><basic-event name="e77"/></and></define-gate>
<define-gate name="g44"><or><basic-event name="e79"/><basic-event name="e78"/><gate name="g58"/></or></define-gate>
<define-gate name="g45"><and><basic-event name="e80"/><gate name="g59"/></and></define-gate>
<define-gate name="g46"><and><basic-event name="e83"/><basic-event name="e82"/><basic-event name="e81"/><basic-event name="e84"/><not><basic-event name="e74"/></not></and></define-gate>
<define-gate name="g47"><and><basic-event name="e85"/><gate name="g52"/><basic-event name="e86"/><basic-event name="e23"/></and></define-gate>
<define-gate name="g48"><or><basic-event name="e88"/><basic-event name="e87"/><basic-event name="e89"/></or></define-gate>
<define-gate name="g49"><or><basic-event name="e90"/><gate name="g60"/><basic-event name="e91"/><basic-event name="e92"/></or></define-gate>
<define-gate name="g50"><or><gate name="g61"/><gate name="g62"/></or></define-gate>
<define-gate name="g51"><or><basic-event name="e93"/><basic-event name="e82"/><basic-event name="e94"/></or></define-gate>
<define-gate name="g52"><and><basic-event name="e51"/><gate name="g64"/><gate name="g63"/></and></define-gate>
<define-gate name="g53"><or><basic-event name="e95"/><gate name="g68"/><gate name="g67"/><gate name="g66"/><gate name="g65"/></or></define-gate>
<define-gate name="g54"><or><basic-event name="e96"/><basic-event name="e43"/></or></define-gate>
<define-gate name="g55"><or><gate name="g70"/><basic-event name="e97"/><gate name="g69"/></or></define-gate>
<define-gate name="g56"><or><gate name="g71"/><basic-event name="e98"/></or></define-gate>
<define-gate name="g57"><or><gate name="g72"/><basic-event name="e99"/></or></define-gate>
<define-gate name="g58"><or><gate name="g73"/><basic-event name="e101"/><basic-event name="e100"/></or></define-gate>
<define-gate name="g59"><and><basic-event name="e102"/><gate name="g74"/></and></define-gate>
<define-gate name="g60"><or><basic-event name="e104"/><basic-event name="e103"/><gate name="g75"/><gate name="g76"/></or></define-gate>
<define-gate name="g61"><and><basic-event name="e22"/><basic-event name="e105"/></and></define-gate>
<define-gate name="g62"><and><basic-event name="e107"/><gate name="g77"/><basic-event name="e106"/><gate name="g78"/></and></define-gate>
<define-gate name="g63"><and><basic-event name="e108"/><basic-event name="e109"/></and></define-gate>
<define-gate name="g64"><and><gate name="g80"/><gate name="g79"/><basic-event name="e110"/></and></define-gate>
<define-gate name="g65"><or><gate name="g81"/><basic-event name="e31"/><basic-event name="e81"/></or></define-gate>
<define-gate name="g66"><or><gate name="g82"/><basic-event name="e111"/></or></define-gate>
<define-gate name="g67"><or><gate name="g83"/><basic-event name="e96"/><basic-event name="e20"/><basic-event name="e112"/></or></define-gate>
<define-gate name="g68"><atleast min="2"><basic-event name="e113"/><basic-event name="e114"/><gate name="g86"/><gate name="g85"/><gate name="g84"/></atleast></define-gate>
<define-gate name="g69"><or><basic-event name="e117"/><basic-event name="e118"/><basic-event name="e116"/><basic-event name="e115"/><basic-event name="e77"/></or></define-gate>
<define-gate name="g70"><or><basic-event name="e120"/><basic-event name="e119"/><gate name="g87"/><gate name="g88"/><basic-event name="e84"/></or></define-gate>
<define-gate name="g71"><or><gate name="g89"/><gate name="g90"/><basic-event name="e121"/></or></define-gate>
<define-gate name="g72"><or><basic-event name="e122"/><basic-event name="e124"/><basic-event name="e123"/></or></define-gate>
<define-gate name="g73"><or><basic-event name="e125"/><gate name="g93"/><gate name="g92"/><gate name="g91"/></or></define-gate>
<define-gate name="g74"><atleast min="2"><basic-event name="e128"/><basic-event name="e127"/><basic-event name="e126"/><gate name="g94"/></atleast></define-gate>
<define-gate name="g75"><or><gate name="g97"/><basic-event name="e129"/><gate name="g95"/><gate name="g96"/></or></define-gate>
<define-gate name="g76"><and><gate name="g98"/><basic-event name="e131"/><basic-event name="e130"/></and></define-gate>
<define-gate name="g77"><and><gate name="g99"/><basic-event name="e132"/></and></define-gate>
<define-gate name="g78"><or><basic-event name="e8"/><basic-event name="e133"/></or></define-gate>
<define-gate name="g79"><or><basic-event name="e135"/><gate name="g100"/><basic-event name="e134"/></or></define-gate>
<define-gate name="g80"><atleast min="2"><basic-event name="e138"/><basic-event name="e137"/><gate name="g101"/><basic-event name="e136"/></atleast></define-gate>
<define-gate name="g81"><atleast min="2"><basic-event name="e139"/><basic-event name="e140"/><gate name="g102"/></atleast></define-gate>
<define-gate name="g82"><or><basic-event name="e141"/><basic-event name="e142"/></or></define-gate>
<define-gate name="g83"><or><basic-event name="e144"/><basic-event name="e143"/><basic-event name="e43"/></or></define-gate>
<define-gate name="g84"><or><basic-event name="e145"/><gate name="g103"/><gate name="g104"/></or></define-gate>
<define-gate name="g85"><and><gate name="g105"/><basic-event name="e146"/><basic-event name="e148"/><basic-event name="e147"/></and></define-gate>
<define-gate name="g86"><or><basic-event name="e149"/><basic-event name="e132"/><gate name="g106"/></or></define-gate>
<define-gate name="g87"><or><basic-event name="e150"/><basic-event name="e4"/><basic-event name="e28"/></or></define-gate>
<define-gate name="g88"><or><basic-event name="e152"/><basic-event name="e151"/><basic-event name="e153"/></or></define-gate>
<define-gate name="g89"><or><basic-event name="e154"/><gate name="g107"/></or></define-gate>
<define-gate name="g90"><or><basic-event name="e155"/><basic-event name="e40"/><gate name="g108"/><gate name="g109"/></or></define-gate>
<define-gate name="g91"><or><basic-event name="e156"/><gate name="g110"/><gate name="g111"/></or></define-gate>
<define-gate name="g92"><or><gate name="g112"/><basic-event name="e159"/><basic-event name="e157"/><basic-event name="e158"/><gate name="g113"/></or></define-gate>
<define-gate name="g93"><and><gate name="g114"/><basic-event name="e161"/><not><basic-event name="e160"/></not><basic-event name="e162"/></and></define-gate>
<define-gate name="g94"><or><basic-event name="e90"/><basic-event name="e164"/><basic-event name="e0"/><basic-event name="e85"/><basic-event name="e163"/></or></define-gate>
<define-gate name="g95"><or><gate name="g115"/><basic-event name="e165"/></or></define-gate>
<define-gate name="g96"><or><gate name="g116"/><gate name="g117"/><basic-event name="e167"/><basic-event name="e168"/><basic-event name="e166"/></or></define-gate>
<define-gate name="g97"><or><gate name="g121"/><basic-event name="e169"/><gate name="g120"/><gate name="g118"/><gate name="g119"/></or></define-gate>
<define-gate name="g98"><or><gate name="g123"/><gate name="g122"/><basic-event name="e170"/><gate name="g125"/><gate name="g124"/></or></define-gate>
<define-gate name="g99"><and><basic-event name="e171"/><gate name="g125"/></and></define-gate>
<define-gate name="g100"><or><gate name="g126"/><basic-event name="e172"/></or></define-gate>
<define-gate name="g101"><and><gate name="g127"/><gate name="g128"/></and></define-gate>
<define-gate name="g102"><or><gate name="g129"/><basic-event name="e174"/><basic-event name="e173"/></or></define-gate>
<define-gate name="g103"><or><gate name="g131"/><basic-event name="e176"/><basic-event name="e175"/><gate name="g130"/></or></define-gate>
<define-gate name="g104"><and><gate name="g134"/><gate name="g135"/><gate name="g132"/><gate name="g136"/><gate name="g133"/></and></define-gate>
<define-gate name="g105"><or><gate name="g137"/><basic-event name="e177"/><basic-event name="e41"/><gate name="g138"/><basic-event name="e178"/></or></define-gate>
<define-gate name="g106"><or><basic-event name="e179"/><gate name="g139"/></or></define-gate>
<define-gate name="g107"><and><basic-event name="e181"/><gate name="g141"/><basic-event name="e180"/><gate name="g140"/></and></define-gate>
<define-gate name="g108"><or><gate name="g142"/><basic-event name="e182"/><basic-event name="e183"/><basic-event name="e184"/></or></define-gate>
<define-gate name="g109"><or><basic-event name="e185"/><gate name="g143"/><gate name="g144"/></or></define-gate>
<define-gate name="g110"><or><gate name="g146"/><gate name="g145"/><basic-event name="e187"/><basic-event name="e188"/><basic-event name="e186"/></or></define-gate>
<define-gate name="g111"><and><basic-event name="e189"/><basic-event name="e190"/><basic-event name="e191"/><basic-event name="e192"/><gate name="g147"/></and></define-gate>
<define-gate name="g112"><and><basic-event name="e193"/><gate name="g148"/></and></define-gate>
<define-gate name="g113"><and><basic-event name="e194"/><basic-event name="e195"/><not><basic-event name="e196"/></not></and></define-gate>
<define-gate name="g114"><or><gate name="g149"/><basic-event name="e198"/><basic-event name="e199"/><basic-event name="e197"/><gate name="g150"/></or></define-gate>
<define-gate name="g115"><and><gate name="g151"/><basic-event name="e7"/><basic-event name="e200"/><basic-event name="e192"/><gate name="g152"/></and></define-gate>
<define-gate name="g116"><and><basic-event name="e202"/><basic-event name="e201"/></and></define-gate>
<define-gate name="g117"><or><gate name="g153"/><basic-event name="e203"/><gate name="g154"/><gate name="g155"/></or></define-gate>
<define-gate name="g118"><or><basic-event name="e205"/><basic-event name="e207"/><basic-event name="e204"/><basic-event name="e208"/><basic-event name="e206"/></or></define-gate>
<define-gate name="g119"><atleast min="2"><basic-event name="e210"/><gate name="g156"/><basic-event name="e209"/></atleast></define-gate>
<define-gate name="g120"><or><gate name="g158"/><basic-event name="e211"/><gate name="g157"/></or></define-gate>
<define-gate name="g121"><or><basic-event name="e212"/><basic-event name="e213"/><gate name="g159"/></or></define-gate>
<define-gate name="g122"><and><gate name="g161"/><basic-event name="e214"/><gate name="g160"/></and></define-gate>
<define-gate name="g123"><or><basic-event name="e215"/><gate name="g162"/><gate name="g163"/><basic-event name="e216"/></or></define-gate>
<define-gate name="g124"><or><basic-event name="e218"/><basic-event name="e217"/><gate name="g164"/><gate name="g165"/></or></define-gate>
<define-gate name="g125"><and><basic-event name="e220"/><basic-event name="e219"/></and></define-gate>
<define-gate name="g126"><or><basic-event name="e223"/><basic-event name="e222"/><basic-event name="e221"/><basic-event name="e5"/></or></define-gate>
<define-gate name="g127"><or><basic-event name="e224"/><gate name="g167"/><basic-event name="e225"/><gate name="g166"/></or></define-gate>
<define-gate name="g128"><or><gate name="g168"/><basic-event name="e226"/><gate name="g170"/><gate name="g169"/></or></define-gate>
<define-gate name="g129"><or><basic-event name="e138"/><gate name="g171"/><gate name="g172"/><gate name="g151"/></or></define-gate>
<define-gate name="g130"><or><gate name="g173"/><basic-event name="e227"/></or></define-gate>
<define-gate name="g131"><and><gate name="g175"/><not><basic-event name="e230"/></not><gate name="g174"/><basic-event name="e228"/><basic-event name="e229"/></and></define-gate>
<define-gate name="g132"><and><basic-event name="e66"/><basic-event name="e231"/></and></define-gate>
<define-gate name="g133"><or><basic-event name="e233"/><gate name="g177"/><basic-event name="e232"/><basic-event name="e79"/><gate name="g176"/></or></define-gate>
<define-gate name="g134"><or><gate name="g179"/><gate name="g178"/><gate name="g180"/><basic-event name="e235"/><basic-event name="e234"/></or></define-gate>
<define-gate name="g135"><atleast min="2"><gate name="g181"/><basic-event name="e236"/><basic-event name="e238"/><basic-event name="e237"/></atleast></define-gate>
<define-gate name="g136"><atleast min="2"><gate name="g183"/><basic-event name="e239"/><gate name="g182"/></atleast></define-gate>
<define-gate name="g137"><or><basic-event name="e240"/><gate name="g185"/><gate name="g184"/></or></define-gate>
<define-gate name="g138"><or><basic-event name="e47"/><basic-event name="e241"/></or></define-gate>
<define-gate name="g139"><atleast min="2"><gate name="g187"/><gate name="g186"/><gate name="g188"/></atleast></define-gate>
<define-gate name="g140"><or><basic-event name="e243"/><basic-event name="e120"/><basic-event name="e242"/><gate name="g189"/><gate name="g190"/></or></define-gate>
<define-gate name="g141"><or><basic-event name="e244"/><basic-event name="e175"/><gate name="g191"/></or></define-gate>
<define-gate name="g142"><or><gate name="g192"/><basic-event name="e245"/></or></define-gate>
<define-gate name="g143"><or><gate name="g193"/><basic-event name="e246"/></or></define-gate>
<define-gate name="g144"><or><gate name="g194"/><gate name="g195"/><basic-event name="e248"/><basic-event name="e247"/></or></define-gate>
<define-gate name="g145"><atleast min="2"><gate name="g196"/><basic-event name="e249"/><basic-event name="e250"/></atleast></define-gate>
<define-gate name="g146"><and><basic-event name="e251"/><basic-event name="e187"/></and></define-gate>
<define-gate name="g147"><or><basic-event name="e253"/><basic-event name="e254"/><basic-event name="e252"/></or></define-gate>
<define-gate name="g148"><and><basic-event name="e246"/><gate name="g197"/><basic-event name="e256"/><basic-event name="e255"/></and></define-gate>
<define-gate name="g149"><and><basic-event name="e258"/><basic-event name="e259"/><not><basic-event name="e178"/></not><gate name="g198"/><basic-event name="e257"/></and></define-gate>
<define-gate name="g150"><or><basic-event name="e261"/><basic-event name="e260"/><basic-event name="e262"/></or></define-gate>
<define-gate name="g151"><atleast min="2"><gate name="g199"/><basic-event name="e16"/><basic-event name="e263"/><basic-event name="e264"/></atleast></define-gate>
<define-gate name="g152"><or><basic-event name="e265"/><basic-event name="e266"/></or></define-gate>
<define-gate name="g153"><and><basic-event name="e251"/><basic-event name="e270"/><basic-event name="e267"/><basic-event name="e268"/><basic-event name="e269"/></and></define-gate>
<define-gate name="g154"><and><basic-event name="e271"/><gate name="g200"/></and></define-gate>
<define-gate name="g155"><or><gate name="g201"/><gate name="g202"/></or></define-gate>
<define-gate name="g156"><or><basic-event name="e272"/><basic-event name="e273"/><basic-event name="e274"/></or></define-gate>
<define-gate name="g157"><and><not><basic-event name="e276"/></not><gate name="g203"/><basic-event name="e275"/></and></define-gate>
<define-gate name="g158"><or><basic-event name="e278"/><basic-event name="e279"/><basic-event name="e277"/><basic-event name="e281"/><basic-event name="e280"/></or></define-gate>
<define-gate name="g159"><atleast min="2"><basic-event name="e283"/><basic-event name="e284"/><basic-event name="e282"/></atleast></define-gate>
<define-gate name="g160"><or><gate name="g166"/><basic-event name="e285"/></or></define-gate>
<define-gate name="g161"><and><basic-event name="e241"/><basic-event name="e286"/></and></define-gate>
<define-gate name="g162"><atleast min="2"><basic-event name="e288"/><gate name="g204"/><basic-event name="e290"/><basic-event name="e289"/><basic-event name="e287"/></atleast></define-gate>
<define-gate name="g163"><or><basic-event name="e293"/><basic-event name="e292"/><basic-event name="e291"/><gate name="g205"/><basic-event name="e294"/></or></define-gate>
<define-gate name="g164"><or><gate name="g207"/><basic-event name="e295"/><gate name="g206"/></or></define-gate>
<define-gate name="g165"><and><basic-event name="e296"/><gate name="g208"/><basic-event name="e297"/><gate name="g209"/></and></define-gate>
<define-gate name="g166"><or><basic-event name="e299"/><basic-event name="e300"/><basic-event name="e298"/></or></define-gate>
<define-gate name="g167"><and><gate name="g210"/><basic-event name="e302"/><gate name="g211"/><basic-event name="e301"/><basic-event name="e303"/></and></define-gate>
<define-gate name="g168"><and><gate name="g212"/><basic-event name="e304"/><gate name="g213"/><basic-event name="e305"/></and></define-gate>
<define-gate name="g169"><and><basic-event name="e307"/><basic-event name="e306"/><gate name="g214"/><basic-event name="e209"/><not><basic-event name="e250"/></not></and></define-gate>
<define-gate name="g170"><or><basic-event name="e308"/><gate name="g215"/><gate name="g217"/><gate name="g216"/></or></define-gate>
<define-gate name="g171"><and><basic-event name="e309"/><gate name="g218"/><not><basic-event name="e214"/></not></and></define-gate>
<define-gate name="g172"><or><basic-event name="e310"/><basic-event name="e311"/><basic-event name="e312"/><basic-event name="e313"/></or></define-gate>
<define-gate name="g173"><or><basic-event name="e315"/><basic-event name="e314"/><gate name="g219"/></or></define-gate>
<define-gate name="g174"><atleast min="2"><basic-event name="e317"/><basic-event name="e316"/><basic-event name="e318"/></atleast></define-gate>
<define-gate name="g175"><and><basic-event name="e320"/><basic-event name="e319"/></and></define-gate>
<define-gate name="g176"><or><basic-event name="e321"/><basic-event name="e322"/></or></define-gate>
<define-gate name="g177"><or><gate name="g221"/><basic-event name="e324"/><basic-event name="e323"/><gate name="g220"/></or></define-gate>
<define-gate name="g178"><or><basic-event name="e325"/><gate name="g224"/><gate name="g222"/><gate name="g223"/><gate name="g225"/></or></define-gate>
<define-gate name="g179"><or><basic-event name="e327"/><basic-event name="e326"/></or></define-gate>
<define-gate name="g180"><or><basic-event name="e328"/><gate name="g227"/><gate name="g226"/></or></define-gate>
<define-gate name="g181"><or><basic-event name="e329"/><basic-event name="e330"/><basic-event name="e52"/><gate name="g228"/></or></define-gate>
<define-gate name="g182"><or><basic-event name="e332"/><basic-event name="e331"/><basic-event name="e181"/></or></define-gate>
<define-gate name="g183"><or><gate name="g229"/><basic-event name="e333"/><basic-event name="e334"/></or></define-gate>
<define-gate name="g184"><and><basic-event name="e337"/><gate name="g230"/><gate name="g231"/><not><basic-event name="e335"/></not><basic-event name="e336"/></and></define-gate>
<define-gate name="g185"><or><basic-event name="e338"/><gate name="g233"/><basic-event name="e339"/><gate name="g232"/></or></define-gate>
<define-gate name="g186"><and><gate name="g234"/><basic-event name="e340"/></and></define-gate>
<define-gate name="g187"><or><basic-event name="e305"/><basic-event name="e341"/><gate name="g235"/></or></define-gate>
<define-gate name="g188"><or><basic-event name="e342"/><gate name="g202"/></or></define-gate>
<define-gate name="g189"><or><gate name="g236"/><basic-event name="e343"/><gate name="g238"/><basic-event name="e344"/><gate name="g237"/></or></define-gate>
<define-gate name="g190"><or><basic-event name="e346"/><basic-event name="e345"/><gate name="g240"/><gate name="g241"/><gate name="g239"/></or></define-gate>
<define-gate name="g191"><or><gate name="g244"/><basic-event name="e347"/><basic-event name="e348"/><gate name="g242"/><gate name="g243"/></or></define-gate>
<define-gate name="g192"><and><gate name="g245"/><basic-event name="e350"/><basic-event name="e349"/></and></define-gate>
<define-gate name="g193"><or><basic-event name="e351"/><gate name="g246"/></or></define-gate>
<define-gate name="g194"><or><gate name="g247"/><basic-event name="e352"/><gate name="g249"/><gate name="g248"/></or></define-gate>
<define-gate name="g195"><or><gate name="g250"/><basic-event name="e354"/><basic-event name="e353"/></or></define-gate>
<define-gate name="g196"><or><gate name="g251"/><basic-event name="e355"/></or></define-gate>
<define-gate name="g197"><and><basic-event name="e356"/><basic-event name="e116"/><gate name="g224"/></and></define-gate>
<define-gate name="g198"><and><gate name="g252"/><basic-event name="e357"/><basic-event name="e358"/></and></define-gate>
<define-gate name="g199"><atleast min="2"><basic-event name="e360"/><gate name="g253"/><basic-event name="e359"/><basic-event name="e22"/></atleast></define-gate>
<define-gate name="g200"><or><basic-event name="e361"/><basic-event name="e362"/></or></define-gate>
<define-gate name="g201"><or><basic-event name="e364"/><gate name="g254"/><basic-event name="e363"/></or></define-gate>
<define-gate name="g202"><or><basic-event name="e365"/><gate name="g255"/></or></define-gate>
<define-gate name="g203"><and><basic-event name="e38"/><basic-event name="e366"/></and></define-gate>
<define-gate name="g204"><and><basic-event name="e367"/><basic-event name="e368"/><basic-event name="e370"/><not><basic-event name="e369"/></not></and></define-gate>
<define-gate name="g205"><and><gate name="g256"/><basic-event name="e371"/><basic-event name="e372"/></and></define-gate>
<define-gate name="g206"><or><basic-event name="e136"/><gate name="g257"/></or></define-gate>
<define-gate name="g207"><and><basic-event name="e376"/><basic-event name="e374"/><basic-event name="e373"/><basic-event name="e264"/><basic-event name="e375"/></and></define-gate>
<define-gate name="g208"><or><basic-event name="e378"/><gate name="g258"/><basic-event name="e377"/></or></define-gate>
<define-gate name="g209"><and><gate name="g259"/><basic-event name="e379"/><gate name="g260"/><basic-event name="e380"/></and></define-gate>
<define-gate name="g210"><and><basic-event name="e381"/><gate name="g261"/><basic-event name="e383"/><gate name="g262"/><basic-event name="e382"/></and></define-gate>
<define-gate name="g211"><and><basic-event name="e386"/><basic-event name="e384"/><basic-event name="e385"/></and></define-gate>
<define-gate name="g212"><or><basic-event name="e307"/><basic-event name="e389"/><basic-event name="e387"/><basic-event name="e388"/><gate name="g263"/></or></define-gate>
<define-gate name="g213"><or><basic-event name="e391"/><basic-event name="e390"/><gate name="g264"/></or></define-gate>
<define-gate name="g214"><or><gate name="g265"/><basic-event name="e393"/><basic-event name="e392"/><gate name="g266"/></or></define-gate>
<define-gate name="g215"><or><gate name="g267"/><basic-event name="e394"/></or></define-gate>
<define-gate name="g216"><atleast min="2"><basic-event name="e395"/><gate name="g268"/><basic-event name="e396"/></atleast></define-gate>
<define-gate name="g217"><and><basic-event name="e397"/><basic-event name="e104"/></and></define-gate>
<define-gate name="g218"><or><gate name="g270"/><basic-event name="e398"/><gate name="g269"/></or></define-gate>
<define-gate name="g219"><or><basic-event name="e282"/><basic-event name="e399"/></or></define-gate>
<define-gate name="g220"><or><gate name="g223"/><basic-event name="e401"/><basic-event name="e402"/><gate name="g233"/><basic-event name="e400"/></or></define-gate>
<define-gate name="g221"><or><basic-event name="e146"/><basic-event name="e404"/><gate name="g271"/><gate name="g272"/><basic-event name="e403"/></or></define-gate>
<define-gate name="g222"><and><gate name="g273"/><not><basic-event name="e405"/></not><gate name="g274"/></and></define-gate>
<define-gate name="g223"><or><gate name="g276"/><basic-event name="e407"/><basic-event name="e406"/><gate name="g275"/></or></define-gate>
<define-gate name="g224"><or><basic-event name="e44"/><basic-event name="e408"/></or></define-gate>
<define-gate name="g225"><or><basic-event name="e409"/><gate name="g278"/><basic-event name="e410"/><gate name="g277"/></or></define-gate>
<define-gate name="g226"><or><basic-event name="e411"/><basic-event name="e412"/></or></define-gate>
<define-gate name="g227"><or><gate name="g279"/><basic-event name="e413"/><basic-event name="e262"/><basic-event name="e233"/><gate name="g253"/></or></define-gate>
<define-gate name="g228"><or><basic-event name="e310"/><basic-event name="e15"/><basic-event name="e414"/></or></define-gate>
<define-gate name="g229"><or><basic-event name="e418"/><basic-event name="e416"/><basic-event name="e415"/><basic-event name="e417"/></or></define-gate>
<define-gate name="g230"><and><basic-event name="e142"/><basic-event name="e153"/><gate name="g281"/><gate name="g280"/></and></define-gate>
<define-gate name="g231"><and><gate name="g282"/><basic-event name="e419"/></and></define-gate>
<define-gate name="g232"><or><basic-event name="e420"/><basic-event name="e421"/></or></define-gate>
<define-gate name="g233"><atleast min="2"><basic-event name="e422"/><basic-event name="e423"/><basic-event name="e425"/><basic-event name="e424"/><gate name="g249"/></atleast></define-gate>
<define-gate name="g234"><or><gate name="g284"/><basic-event name="e426"/><basic-event name="e428"/><gate name="g283"/><basic-event name="e427"/></or></define-gate>
<define-gate name="g235"><and><basic-event name="e430"/><gate name="g285"/><basic-event name="e429"/></and></define-gate>
<define-gate name="g236"><or><gate name="g286"/><basic-event name="e186"/><gate name="g287"/><gate name="g288"/><basic-event name="e431"/></or></define-gate>
<define-gate name="g237"><or><gate name="g289"/><basic-event name="e432"/><gate name="g290"/><gate name="g291"/></or></define-gate>
<define-gate name="g238"><or><basic-event name="e434"/><basic-event name="e433"/><gate name="g292"/><basic-event name="e210"/></or></define-gate>
<define-gate name="g239"><or><gate name="g294"/><gate name="g293"/><basic-event name="e435"/></or></define-gate>
<define-gate name="g240"><and><gate name="g295"/><basic-event name="e436"/><basic-event name="e437"/><gate name="g296"/></and></define-gate>
<define-gate name="g241"><or><gate name="g297"/><gate name="g298"/><basic-event name="e438"/></or></define-gate>
<define-gate name="g242"><and><basic-event name="e441"/><basic-event name="e440"/><gate name="g299"/><basic-event name="e439"/></and></define-gate>
<define-gate name="g243"><or><basic-event name="e445"/><basic-event name="e444"/><basic-event name="e442"/><basic-event name="e443"/></or></define-gate>
<define-gate name="g244"><or><basic-event name="e446"/><gate name="g300"/><basic-event name="e114"/></or></define-gate>
<define-gate name="g245"><or><basic-event name="e302"/><gate name="g301"/><basic-event name="e447"/><basic-event name="e448"/></or></define-gate>
<define-gate name="g246"><or><basic-event name="e450"/><basic-event name="e451"/><basic-event name="e453"/><basic-event name="e452"/><basic-event name="e449"/></or></define-gate>
<define-gate name="g247"><and><basic-event name="e455"/><basic-event name="e329"/><basic-event name="e454"/><basic-event name="e456"/></and></define-gate>
<define-gate name="g248"><or><basic-event name="e457"/><basic-event name="e276"/><basic-event name="e252"/></or></define-gate>
<define-gate name="g249"><or><basic-event name="e458"/><basic-event name="e283"/></or></define-gate>
<define-gate name="g250"><and><basic-event name="e459"/><not><basic-event name="e460"/></not><basic-event name="e95"/></and></define-gate>
<define-gate name="g251"><atleast min="2"><basic-event name="e435"/><basic-event name="e462"/><basic-event name="e461"/><basic-event name="e463"/><basic-event name="e464"/></atleast></define-gate>
<define-gate name="g252"><and><basic-event name="e465"/><basic-event name="e99"/></and></define-gate>
<define-gate name="g253"><or><basic-event name="e466"/><basic-event name="e78"/><basic-event name="e467"/><basic-event name="e468"/></or></define-gate>
<define-gate name="g254"><and><basic-event name="e471"/><basic-event name="e470"/><basic-event name="e425"/><basic-event name="e469"/></and></define-gate>
<define-gate name="g255"><or><basic-event name="e474"/><basic-event name="e472"/><basic-event name="e473"/></or></define-gate>
<define-gate name="g256"><or><basic-event name="e477"/><basic-event name="e475"/><basic-event name="e476"/></or></define-gate>
<define-gate name="g257"><and><basic-event name="e478"/><basic-event name="e480"/><basic-event name="e479"/><basic-event name="e21"/><basic-event name="e481"/></and></define-gate>
<define-gate name="g258"><or><basic-event name="e486"/><basic-event name="e483"/><basic-event name="e482"/><basic-event name="e484"/><basic-event name="e485"/></or></define-gate>
<define-gate name="g259"><or><basic-event name="e13"/><basic-event name="e487"/></or></define-gate>
<define-gate name="g260"><or><basic-event name="e128"/><basic-event name="e488"/><basic-event name="e489"/></or></define-gate>
<define-gate name="g261"><and><basic-event name="e492"/><basic-event name="e490"/><basic-event name="e491"/></and></define-gate>
<define-gate name="g262"><or><basic-event name="e494"/><basic-event name="e493"/></or></define-gate>
<define-gate name="g263"><or><basic-event name="e382"/><basic-event name="e495"/></or></define-gate>
<define-gate name="g264"><or><basic-event name="e498"/><basic-event name="e497"/><basic-event name="e496"/><basic-event name="e500"/><basic-event name="e499"/></or></define-gate>
<define-gate name="g265"><and><not><basic-event name="e371"/></not><basic-event name="e503"/><basic-event name="e502"/><basic-event name="e501"/></and></define-gate>
<define-gate name="g266"><or><basic-event name="e505"/><basic-event name="e504"/></or></define-gate>
<define-gate name="g267"><and><basic-event name="e506"/><basic-event name="e507"/><basic-event name="e243"/></and></define-gate>
<define-gate name="g268"><or><basic-event name="e506"/><basic-event name="e508"/><basic-event name="e510"/><basic-event name="e509"/></or></define-gate>
<define-gate name="g269"><atleast min="2"><basic-event name="e496"/><basic-event name="e511"/><basic-event name="e356"/><basic-event name="e512"/></atleast></define-gate>
<define-gate name="g270"><or><basic-event name="e514"/><basic-event name="e513"/><basic-event name="e515"/><basic-event name="e516"/><basic-event name="e517"/></or></define-gate>
<define-gate name="g271"><or><basic-event name="e519"/><basic-event name="e395"/><basic-event name="e501"/><basic-event name="e518"/></or></define-gate>
<define-gate name="g272"><atleast min="2"><basic-event name="e521"/><basic-event name="e522"/><basic-event name="e523"/><basic-event name="e520"/></atleast></define-gate>
<define-gate name="g273"><or><basic-event name="e524"/><basic-event name="e525"/></or></define-gate>
<define-gate name="g274"><or><basic-event name="e529"/><basic-event name="e526"/><basic-event name="e527"/><basic-event name="e528"/><basic-event name="e216"/></or></define-gate>
<define-gate name="g275"><and><not><basic-event name="e198"/></not><basic-event name="e530"/><basic-event name="e531"/></and></define-gate>
<define-gate name="g276"><and><basic-event name="e532"/><not><basic-event name="e533"/></not></and></define-gate>
<define-gate name="g277"><and><basic-event name="e536"/><basic-event name="e534"/><basic-event name="e535"/></and></define-gate>
<define-gate name="g278"><or><basic-event name="e537"/><basic-event name="e539"/><basic-event name="e538"/></or></define-gate>
<define-gate name="g279"><or><basic-event name="e540"/><basic-event name="e541"/></or></define-gate>
<define-gate name="g280"><and><basic-event name="e17"/><basic-event name="e544"/><basic-event name="e542"/><not><basic-event name="e545"/></not><basic-event name="e543"/></and></define-gate>
<define-gate name="g281"><or><basic-event name="e12"/><basic-event name="e546"/></or></define-gate>
<define-gate name="g282"><or><basic-event name="e548"/><basic-event name="e550"/><basic-event name="e551"/><basic-event name="e549"/><basic-event name="e547"/></or></define-gate>
<define-gate name="g283"><or><basic-event name="e552"/><basic-event name="e65"/></or></define-gate>
<define-gate name="g284"><or><basic-event name="e554"/><basic-event name="e172"/><basic-event name="e553"/><basic-event name="e555"/></or></define-gate>
<define-gate name="g285"><and><basic-event name="e539"/><basic-event name="e558"/><basic-event name="e557"/><basic-event name="e556"/></and></define-gate>
<define-gate name="g286"><or><basic-event name="e560"/><basic-event name="e559"/></or></define-gate>
<define-gate name="g287"><and><basic-event name="e433"/><basic-event name="e561"/></and></define-gate>
<define-gate name="g288"><atleast min="2"><basic-event name="e187"/><basic-event name="e563"/><basic-event name="e564"/><basic-event name="e562"/></atleast></define-gate>
<define-gate name="g289"><and><basic-event name="e565"/><basic-event name="e566"/></and></define-gate>
<define-gate name="g290"><and><basic-event name="e569"/><not><basic-event name="e567"/></not><basic-event name="e568"/></and></define-gate>
<define-gate name="g291"><and><basic-event name="e571"/><basic-event name="e570"/></and></define-gate>
<define-gate name="g292"><and><basic-event name="e573"/><basic-event name="e358"/><basic-event name="e572"/></and></define-gate>
<define-gate name="g293"><or><basic-event name="e575"/><basic-event name="e574"/></or></define-gate>
<define-gate name="g294"><or><basic-event name="e577"/><basic-event name="e481"/><basic-event name="e576"/><basic-event name="e61"/><basic-event name="e541"/></or></define-gate>
<define-gate name="g295"><or><basic-event name="e578"/><basic-event name="e579"/></or></define-gate>
<define-gate name="g296"><and><basic-event name="e582"/><basic-event name="e583"/><basic-event name="e580"/><not><basic-event name="e584"/></not><basic-event name="e581"/></and></define-gate>
<define-gate name="g297"><or><basic-event name="e174"/><basic-event name="e585"/><basic-event name="e487"/></or></define-gate>
<define-gate name="g298"><or><basic-event name="e586"/><basic-event name="e553"/></or></define-gate>
<define-gate name="g299"><or><basic-event name="e587"/><basic-event name="e448"/></or></define-gate>
<define-gate name="g300"><or><basic-event name="e590"/><basic-event name="e588"/><basic-event name="e589"/><basic-event name="e592"/><basic-event name="e591"/></or></define-gate>
<define-gate name="g301"><or><basic-event name="e451"/><basic-event name="e593"/></or></define-gate></define-fault-tree><model-data>
<define-basic-event name="e0"><float value="0.0275"/></define-basic-event>
<define-basic-event name="e1"><float value="0.0449"/></define-basic-event>
<define-basic-event name="e2"><float value="0.0272"/></define-basic-event>
<define-basic-event name="e3"><float value="0.0243"/></define-basic-event>
<define-basic-event name="e4"><float value="0.0364"/></define-basic-event>
<define-basic-event name="e5"><float value="0.0090"/></define-basic-event>
<define-basic-event name="e6"><float value="0.0432"/></define-basic-event>
<define-basic-event name="e7"><float value="0.0438"/></define-basic-event>
<define-basic-event name="e8"><float value="0.0090"/></define-basic-event>
<define-basic-event name="e9"><float value="0.0090"/></define-basic-event>
<define-basic-event name="e10"><float value="0.0287"/></define-basic-event>
<define-basic-event name="e11"><float value="0.0249"/></define-basic-event>
<define-basic-event name="e12"><float value="0.0261"/></define-basic-event>
<define-basic-event name="e13"><float value="0.0293"/></define-basic-event>
<define-basic-event name="e14"><float value="0.0242"/></define-basic-event>
<define-basic-event name="e15"><float value="0.0471"/></define-basic-event>
<define-basic-event name="e16"><float value="0.0454"/></define-basic-event>
<define-basic-event name="e17"><float value="0.0496"/></define-basic-event>
<define-basic-event name="e18"><float value="0.0181"/></define-basic-event>
<define-basic-event name="e19"><float value="0.0098"/></define-basic-event>
<define-basic-event name="e20"><float value="0.0449"/></define-basic-event>
<define-basic-event name="e21"><float value="0.0028"/></define-basic-event>
<define-basic-event name="e22"><float value="0.0028"/></define-basic-event>
<define-basic-event name="e23"><float value="0.0217"/></define-basic-event>
<define-basic-event name="e24"><float value="0.0067"/></define-basic-event>
<define-basic-event name="e25"><float value="0.0425"/></define-basic-event>
<define-basic-event name="e26"><float value="0.0342"/></define-basic-event>
<define-basic-event name="e27"><float value="0.0279"/></define-basic-event>
<define-basic-event name="e28"><float value="0.0065"/></define-basic-event>
<define-basic-event name="e29"><float value="0.0011"/></define-basic-event>
<define-basic-event name="e30"><float value="0.0329"/></define-basic-event>
<define-basic-event name="e31"><float value="0.0426"/></define-basic-event>
<define-basic-event name="e32"><float value="0.0196"/></define-basic-event>
<define-basic-event name="e33"><float value="0.0069"/></define-basic-event>
<define-basic-event name="e34"><float value="0.0267"/></define-basic-event>
<define-basic-event name="e35"><float value="0.0276"/></define-basic-event>
<define-basic-event name="e36"><float value="0.0336"/></define-basic-event>
<define-basic-event name="e37"><float value="0.0120"/></define-basic-event>
<define-basic-event name="e38"><float value="0.0224"/></define-basic-event>
<define-basic-event name="e39"><float value="0.0244"/></define-basic-event>
<define-basic-event name="e40"><float value="0.0063"/></define-basic-event>
<define-basic-event name="e41"><float value="0.0203"/></define-basic-event>
<define-basic-event name="e42"><float value="0.0292"/></define-basic-event>
<define-basic-event name="e43"><float value="0.0119"/></define-basic-event>
<define-basic-event name="e44"><float value="0.0371"/></define-basic-event>
<define-basic-event name="e45"><float value="0.0199"/></define-basic-event>
<define-basic-event name="e46"><float value="0.0295"/></define-basic-event>
<define-basic-event name="e47"><float value="0.0251"/></define-basic-event>
<define-basic-event name="e48"><float value="0.0152"/></define-basic-event>
<define-basic-event name="e49"><float value="0.0203"/></define-basic-event>
<define-basic-event name="e50"><float value="0.0194"/></define-basic-event>
<define-basic-event name="e51"><float value="0.0025"/></define-basic-event>
<define-basic-event name="e52"><float value="0.0239"/></define-basic-event>
<define-basic-event name="e53"><float value="0.0366"/></define-basic-event>
<define-basic-event name="e54"><float value="0.0280"/></define-basic-event>
<define-basic-event name="e55"><float value="0.0213"/></define-basic-event>
<define-basic-event name="e56"><float value="0.0118"/></define-basic-event>
<define-basic-event name="e57"><float value="0.0361"/></define-basic-event>
<define-basic-event name="e58"><float value="0.0260"/></define-basic-event>
<define-basic-event name="e59"><float value="0.0056"/></define-basic-event>
<define-basic-event name="e60"><float value="0.0442"/></define-basic-event>
<define-basic-event name="e61"><float value="0.0038"/></define-basic-event>
<define-basic-event name="e62"><float value="0.0269"/></define-basic-event>
<define-basic-event name="e63"><float value="0.0023"/></define-basic-event>
<define-basic-event name="e64"><float value="0.0335"/></define-basic-event>
<define-basic-event name="e65"><float value="0.0323"/></define-basic-event>
<define-basic-event name="e66"><float value="0.0460"/></define-basic-event>
<define-basic-event name="e67"><float value="0.0104"/></define-basic-event>
<define-basic-event name="e68"><float value="0.0125"/></define-basic-event>
<define-basic-event name="e69"><float value="0.0291"/></define-basic-event>
<define-basic-event name="e70"><float value="0.0406"/></define-basic-event>
<define-basic-event name="e71"><float value="0.0310"/></define-basic-event>
<define-basic-event name="e72"><float value="0.0360"/></define-basic-event>
<define-basic-event name="e73"><float value="0.0112"/></define-basic-event>
<define-basic-event name="e74"><float value="0.0172"/></define-basic-event>
<define-basic-event name="e75"><float value="0.0390"/></define-basic-event>
<define-basic-event name="e76"><float value="0.0155"/></define-basic-event>
<define-basic-event name="e77"><float value="0.0464"/></define-basic-event>
<define-basic-event name="e78"><float value="0.0348"/></define-basic-event>
<define-basic-event name="e79"><float value="0.0345"/></define-basic-event>
<define-basic-event name="e80"><float value="0.0013"/></define-basic-event>
<define-basic-event name="e81"><float value="0.0368"/></define-basic-event>
<define-basic-event name="e82"><float value="0.0051"/></define-basic-event>
<define-basic-event name="e83"><float value="0.0316"/></define-basic-event>
<define-basic-event name="e84"><float value="0.0298"/></define-basic-event>
<define-basic-event name="e85"><float value="0.0420"/></define-basic-event>
<define-basic-event name="e86"><float value="0.0418"/></define-basic-event>
<define-basic-event name="e87"><float value="0.0367"/></define-basic-event>
<define-basic-event name="e88"><float value="0.0353"/></define-basic-event>
<define-basic-event name="e89"><float value="0.0110"/></define-basic-event>
<define-basic-event name="e90"><float value="0.0474"/></define-basic-event>
<define-basic-event name="e91"><float value="0.0397"/></define-basic-event>
<define-basic-event name="e92"><float value="0.0047"/></define-basic-event>
<define-basic-event name="e93"><float value="0.0164"/></define-basic-event>
<define-basic-event name="e94"><float value="0.0148"/></define-basic-event>
<define-basic-event name="e95"><float value="0.0193"/></define-basic-event>
<define-basic-event name="e96"><float value="0.0012"/></define-basic-event>
<define-basic-event name="e97"><float value="0.0119"/></define-basic-event>
<define-basic-event name="e98"><float value="0.0384"/></define-basic-event>
<define-basic-event name="e99"><float value="0.0123"/></define-basic-event>
<define-basic-event name="e100"><float value="0.0417"/></define-basic-event>
<define-basic-event name="e101"><float value="0.0203"/></define-basic-event>
<define-basic-event name="e102"><float value="0.0483"/></define-basic-event>
<define-basic-event name="e103"><float value="0.0257"/></define-basic-event>
<define-basic-event name="e104"><float value="0.0200"/></define-basic-event>
<define-basic-event name="e105"><float value="0.0431"/></define-basic-event>
<define-basic-event name="e106"><float value="0.0418"/></define-basic-event>
<define-basic-event name="e107"><float value="0.0237"/></define-basic-event>
<define-basic-event name="e108"><float value="0.0129"/></define-basic-event>
<define-basic-event name="e109"><float value="0.0451"/></define-basic-event>
<define-basic-event name="e110"><float value="0.0095"/></define-basic-event>
<define-basic-event name="e111"><float value="0.0278"/></define-basic-event>
<define-basic-event name="e112"><float value="0.0116"/></define-basic-event>
<define-basic-event name="e113"><float value="0.0197"/></define-basic-event>
<define-basic-event name="e114"><float value="0.0395"/></define-basic-event>
<define-basic-event name="e115"><float value="0.0402"/></define-basic-event>
<define-basic-event name="e116"><float value="0.0309"/></define-basic-event>
<define-basic-event name="e117"><float value="0.0194"/></define-basic-event>
<define-basic-event name="e118"><float value="0.0165"/></define-basic-event>
<define-basic-event name="e119"><float value="0.0022"/></define-basic-event>
<define-basic-event name="e120"><float value="0.0302"/></define-basic-event>
<define-basic-event name="e121"><float value="0.0445"/></define-basic-event>
<define-basic-event name="e122"><float value="0.0370"/></define-basic-event>
<define-basic-event name="e123"><float value="0.0145"/></define-basic-event>
<define-basic-event name="e124"><float value="0.0256"/></define-basic-event>
<define-basic-event name="e125"><float value="0.0024"/></define-basic-event>
<define-basic-event name="e126"><float value="0.0330"/></define-basic-event>
<define-basic-event name="e127"><float value="0.0395"/></define-basic-event>
<define-basic-event name="e128"><float value="0.0199"/></define-basic-event>
<define-basic-event name="e129"><float value="0.0040"/></define-basic-event>
<define-basic-event name="e130"><float value="0.0034"/></define-basic-event>
<define-basic-event name="e131"><float value="0.0138"/></define-basic-event>
<define-basic-event name="e132"><float value="0.0049"/></define-basic-event>
<define-basic-event name="e133"><float value="0.0443"/></define-basic-event>
<define-basic-event name="e134"><float value="0.0128"/></define-basic-event>
<define-basic-event name="e135"><float value="0.0016"/></define-basic-event>
<define-basic-event name="e136"><float value="0.0450"/></define-basic-event>
<define-basic-event name="e137"><float value="0.0370"/></define-basic-event>
<define-basic-event name="e138"><float value="0.0083"/></define-basic-event>
<define-basic-event name="e139"><float value="0.0218"/></define-basic-event>
<define-basic-event name="e140"><float value="0.0473"/></define-basic-event>
<define-basic-event name="e141"><float value="0.0453"/></define-basic-event>
<define-basic-event name="e142"><float value="0.0165"/></define-basic-event>
<define-basic-event name="e143"><float value="0.0417"/></define-basic-event>
<define-basic-event name="e144"><float value="0.0216"/></define-basic-event>
<define-basic-event name="e145"><float value="0.0470"/></define-basic-event>
<define-basic-event name="e146"><float value="0.0187"/></define-basic-event>
<define-basic-event name="e147"><float value="0.0040"/></define-basic-event>
<define-basic-event name="e148"><float value="0.0134"/></define-basic-event>
<define-basic-event name="e149"><float value="0.0049"/></define-basic-event>
<define-basic-event name="e150"><float value="0.0424"/></define-basic-event>
<define-basic-event name="e151"><float value="0.0464"/></define-basic-event>
<define-basic-event name="e152"><float value="0.0480"/></define-basic-event>
<define-basic-event name="e153"><float value="0.0366"/></define-basic-event>
<define-basic-event name="e154"><float value="0.0498"/></define-basic-event>
<define-basic-event name="e155"><float value="0.0413"/></define-basic-event>
<define-basic-event name="e156"><float value="0.0024"/></define-basic-event>
<define-basic-event name="e157"><float value="0.0016"/></define-basic-event>
<define-basic-event name="e158"><float value="0.0181"/></define-basic-event>
<define-basic-event name="e159"><float value="0.0130"/></define-basic-event>
<define-basic-event name="e160"><float value="0.0171"/></define-basic-event>
<define-basic-event name="e161"><float value="0.0042"/></define-basic-event>
<define-basic-event name="e162"><float value="0.0476"/></define-basic-event>
<define-basic-event name="e163"><float value="0.0369"/></define-basic-event>
<define-basic-event name="e164"><float value="0.0412"/></define-basic-event>
<define-basic-event name="e165"><float value="0.0167"/></define-basic-event>
<define-basic-event name="e166"><float value="0.0196"/></define-basic-event>
<define-basic-event name="e167"><float value="0.0410"/></define-basic-event>
<define-basic-event name="e168"><float value="0.0121"/></define-basic-event>
<define-basic-event name="e169"><float value="0.0195"/></define-basic-event>
<define-basic-event name="e170"><float value="0.0436"/></define-basic-event>
<define-basic-event name="e171"><float value="0.0359"/></define-basic-event>
<define-basic-event name="e172"><float value="0.0088"/></define-basic-event>
<define-basic-event name="e173"><float value="0.0438"/></define-basic-event>
<define-basic-event name="e174"><float value="0.0292"/></define-basic-event>
<define-basic-event name="e175"><float value="0.0262"/></define-basic-event>
<define-basic-event name="e176"><float value="0.0456"/></define-basic-event>
<define-basic-event name="e177"><float value="0.0317"/></define-basic-event>
<define-basic-event name="e178"><float value="0.0143"/></define-basic-event>
<define-basic-event name="e179"><float value="0.0386"/></define-basic-event>
<define-basic-event name="e180"><float value="0.0343"/></define-basic-event>
<define-basic-event name="e181"><float value="0.0457"/></define-basic-event>
<define-basic-event name="e182"><float value="0.0105"/></define-basic-event>
<define-basic-event name="e183"><float value="0.0233"/></define-basic-event>
<define-basic-event name="e184"><float value="0.0256"/></define-basic-event>
<define-basic-event name="e185"><float value="0.0353"/></define-basic-event>
<define-basic-event name="e186"><float value="0.0021"/></define-basic-event>
<define-basic-event name="e187"><float value="0.0100"/></define-basic-event>
<define-basic-event name="e188"><float value="0.0478"/></define-basic-event>
<define-basic-event name="e189"><float value="0.0303"/></define-basic-event>
<define-basic-event name="e190"><float value="0.0333"/></define-basic-event>
<define-basic-event name="e191"><float value="0.0023"/></define-basic-event>
<define-basic-event name="e192"><float value="0.0240"/></define-basic-event>
<define-basic-event name="e193"><float value="0.0337"/></define-basic-event>
<define-basic-event name="e194"><float value="0.0119"/></define-basic-event>
<define-basic-event name="e195"><float value="0.0165"/></define-basic-event>
<define-basic-event name="e196"><float value="0.0072"/></define-basic-event>
<define-basic-event name="e197"><float value="0.0320"/></define-basic-event>
<define-basic-event name="e198"><float value="0.0093"/></define-basic-event>
<define-basic-event name="e199"><float value="0.0217"/></define-basic-event>
<define-basic-event name="e200"><float value="0.0116"/></define-basic-event>
<define-basic-event name="e201"><float value="0.0121"/></define-basic-event>
<define-basic-event name="e202"><float value="0.0344"/></define-basic-event>
<define-basic-event name="e203"><float value="0.0262"/></define-basic-event>
<define-basic-event name="e204"><float value="0.0313"/></define-basic-event>
<define-basic-event name="e205"><float value="0.0205"/></define-basic-event>
<define-basic-event name="e206"><float value="0.0302"/></define-basic-event>
<define-basic-event name="e207"><float value="0.0228"/></define-basic-event>
<define-basic-event name="e208"><float value="0.0090"/></define-basic-event>
<define-basic-event name="e209"><float value="0.0045"/></define-basic-event>
<define-basic-event name="e210"><float value="0.0040"/></define-basic-event>
<define-basic-event name="e211"><float value="0.0142"/></define-basic-event>
<define-basic-event name="e212"><float value="0.0139"/></define-basic-event>
<define-basic-event name="e213"><float value="0.0423"/></define-basic-event>
<define-basic-event name="e214"><float value="0.0227"/></define-basic-event>
<define-basic-event name="e215"><float value="0.0412"/></define-basic-event>
<define-basic-event name="e216"><float value="0.0464"/></define-basic-event>
<define-basic-event name="e217"><float value="0.0435"/></define-basic-event>
<define-basic-event name="e218"><float value="0.0331"/></define-basic-event>
<define-basic-event name="e219"><float value="0.0056"/></define-basic-event>
<define-basic-event name="e220"><float value="0.0361"/></define-basic-event>
<define-basic-event name="e221"><float value="0.0267"/></define-basic-event>
<define-basic-event name="e222"><float value="0.0414"/></define-basic-event>
<define-basic-event name="e223"><float value="0.0372"/></define-basic-event>
<define-basic-event name="e224"><float value="0.0433"/></define-basic-event>
<define-basic-event name="e225"><float value="0.0459"/></define-basic-event>
<define-basic-event name="e226"><float value="0.0271"/></define-basic-event>
<define-basic-event name="e227"><float value="0.0117"/></define-basic-event>
<define-basic-event name="e228"><float value="0.0239"/></define-basic-event>
<define-basic-event name="e229"><float value="0.0406"/></define-basic-event>
<define-basic-event name="e230"><float value="0.0384"/></define-basic-event>
<define-basic-event name="e231"><float value="0.0255"/></define-basic-event>
<define-basic-event name="e232"><float value="0.0068"/></define-basic-event>
<define-basic-event name="e233"><float value="0.0130"/></define-basic-event>
<define-basic-event name="e234"><float value="0.0397"/></define-basic-event>
<define-basic-event name="e235"><float value="0.0076"/></define-basic-event>
<define-basic-event name="e236"><float value="0.0388"/></define-basic-event>
<define-basic-event name="e237"><float value="0.0359"/></define-basic-event>
<define-basic-event name="e238"><float value="0.0431"/></define-basic-event>
<define-basic-event name="e239"><float value="0.0456"/></define-basic-event>
<define-basic-event name="e240"><float value="0.0291"/></define-basic-event>
<define-basic-event name="e241"><float value="0.0042"/></define-basic-event>
<define-basic-event name="e242"><float value="0.0111"/></define-basic-event>
<define-basic-event name="e243"><float value="0.0329"/></define-basic-event>
<define-basic-event name="e244"><float value="0.0217"/></define-basic-event>
<define-basic-event name="e245"><float value="0.0220"/></define-basic-event>
<define-basic-event name="e246"><float value="0.0351"/></define-basic-event>
<define-basic-event name="e247"><float value="0.0295"/></define-basic-event>
<define-basic-event name="e248"><float value="0.0321"/></define-basic-event>
<define-basic-event name="e249"><float value="0.0081"/></define-basic-event>
<define-basic-event name="e250"><float value="0.0326"/></define-basic-event>
<define-basic-event name="e251"><float value="0.0168"/></define-basic-event>
<define-basic-event name="e252"><float value="0.0376"/></define-basic-event>
<define-basic-event name="e253"><float value="0.0234"/></define-basic-event>
<define-basic-event name="e254"><float value="0.0251"/></define-basic-event>
<define-basic-event name="e255"><float value="0.0448"/></define-basic-event>
<define-basic-event name="e256"><float value="0.0483"/></define-basic-event>
<define-basic-event name="e257"><float value="0.0271"/></define-basic-event>
<define-basic-event name="e258"><float value="0.0201"/></define-basic-event>
<define-basic-event name="e259"><float value="0.0479"/></define-basic-event>
<define-basic-event name="e260"><float value="0.0232"/></define-basic-event>
<define-basic-event name="e261"><float value="0.0044"/></define-basic-event>
<define-basic-event name="e262"><float value="0.0424"/></define-basic-event>
<define-basic-event name="e263"><float value="0.0173"/></define-basic-event>
<define-basic-event name="e264"><float value="0.0167"/></define-basic-event>
<define-basic-event name="e265"><float value="0.0175"/></define-basic-event>
<define-basic-event name="e266"><float value="0.0202"/></define-basic-event>
<define-basic-event name="e267"><float value="0.0154"/></define-basic-event>
<define-basic-event name="e268"><float value="0.0450"/></define-basic-event>
<define-basic-event name="e269"><float value="0.0428"/></define-basic-event>
<define-basic-event name="e270"><float value="0.0399"/></define-basic-event>
<define-basic-event name="e271"><float value="0.0255"/></define-basic-event>
<define-basic-event name="e272"><float value="0.0484"/></define-basic-event>
<define-basic-event name="e273"><float value="0.0240"/></define-basic-event>
<define-basic-event name="e274"><float value="0.0079"/></define-basic-event>
<define-basic-event name="e275"><float value="0.0015"/></define-basic-event>
<define-basic-event name="e276"><float value="0.0219"/></define-basic-event>
<define-basic-event name="e277"><float value="0.0353"/></define-basic-event>
<define-basic-event name="e278"><float value="0.0226"/></define-basic-event>
<define-basic-event name="e279"><float value="0.0265"/></define-basic-event>
<define-basic-event name="e280"><float value="0.0030"/></define-basic-event>
<define-basic-event name="e281"><float value="0.0047"/></define-basic-event>
<define-basic-event name="e282"><float value="0.0133"/></define-basic-event>
<define-basic-event name="e283"><float value="0.0403"/></define-basic-event>
<define-basic-event name="e284"><float value="0.0387"/></define-basic-event>
<define-basic-event name="e285"><float value="0.0114"/></define-basic-event>
<define-basic-event name="e286"><float value="0.0387"/></define-basic-event>
<define-basic-event name="e287"><float value="0.0400"/></define-basic-event>
<define-basic-event name="e288"><float value="0.0203"/></define-basic-event>
<define-basic-event name="e289"><float value="0.0196"/></define-basic-event>
<define-basic-event name="e290"><float value="0.0319"/></define-basic-event>
<define-basic-event name="e291"><float value="0.0401"/></define-basic-event>
<define-basic-event name="e292"><float value="0.0476"/></define-basic-event>
<define-basic-event name="e293"><float value="0.0270"/></define-basic-event>
<define-basic-event name="e294"><float value="0.0105"/></define-basic-event>
<define-basic-event name="e295"><float value="0.0457"/></define-basic-event>
<define-basic-event name="e296"><float value="0.0376"/></define-basic-event>
<define-basic-event name="e297"><float value="0.0134"/></define-basic-event>
<define-basic-event name="e298"><float value="0.0027"/></define-basic-event>
<define-basic-event name="e299"><float value="0.0090"/></define-basic-event>
<define-basic-event name="e300"><float value="0.0322"/></define-basic-event>
<define-basic-event name="e301"><float value="0.0287"/></define-basic-event>
<define-basic-event name="e302"><float value="0.0026"/></define-basic-event>
<define-basic-event name="e303"><float value="0.0349"/></define-basic-event>
<define-basic-event name="e304"><float value="0.0100"/></define-basic-event>
<define-basic-event name="e305"><float value="0.0261"/></define-basic-event>
<define-basic-event name="e306"><float value="0.0144"/></define-basic-event>
<define-basic-event name="e307"><float value="0.0070"/></define-basic-event>
<define-basic-event name="e308"><float value="0.0320"/></define-basic-event>
<define-basic-event name="e309"><float value="0.0094"/></define-basic-event>
<define-basic-event name="e310"><float value="0.0168"/></define-basic-event>
<define-basic-event name="e311"><float value="0.0484"/></define-basic-event>
<define-basic-event name="e312"><float value="0.0327"/></define-basic-event>
<define-basic-event name="e313"><float value="0.0465"/></define-basic-event>
<define-basic-event name="e314"><float value="0.0153"/></define-basic-event>
<define-basic-event name="e315"><float value="0.0321"/></define-basic-event>
<define-basic-event name="e316"><float value="0.0111"/></define-basic-event>
<define-basic-event name="e317"><float value="0.0410"/></define-basic-event>
<define-basic-event name="e318"><float value="0.0184"/></define-basic-event>
<define-basic-event name="e319"><float value="0.0374"/></define-basic-event>
<define-basic-event name="e320"><float value="0.0054"/></define-basic-event>
<define-basic-event name="e321"><float value="0.0157"/></define-basic-event>
<define-basic-event name="e322"><float value="0.0185"/></define-basic-event>
<define-basic-event name="e323"><float value="0.0487"/></define-basic-event>
<define-basic-event name="e324"><float value="0.0481"/></define-basic-event>
<define-basic-event name="e325"><float value="0.0011"/></define-basic-event>
<define-basic-event name="e326"><float value="0.0435"/></define-basic-event>
<define-basic-event name="e327"><float value="0.0412"/></define-basic-event>
<define-basic-event name="e328"><float value="0.0010"/></define-basic-event>
<define-basic-event name="e329"><float value="0.0183"/></define-basic-event>
<define-basic-event name="e330"><float value="0.0193"/></define-basic-event>
<define-basic-event name="e331"><float value="0.0257"/></define-basic-event>
<define-basic-event name="e332"><float value="0.0121"/></define-basic-event>
<define-basic-event name="e333"><float value="0.0303"/></define-basic-event>
<define-basic-event name="e334"><float value="0.0093"/></define-basic-event>
<define-basic-event name="e335"><float value="0.0414"/></define-basic-event>
<define-basic-event name="e336"><float value="0.0201"/></define-basic-event>
<define-basic-event name="e337"><float value="0.0336"/></define-basic-event>
<define-basic-event name="e338"><float value="0.0272"/></define-basic-event>
<define-basic-event name="e339"><float value="0.0182"/></define-basic-event>
<define-basic-event name="e340"><float value="0.0168"/></define-basic-event>
<define-basic-event name="e341"><float value="0.0101"/></define-basic-event>
<define-basic-event name="e342"><float value="0.0197"/></define-basic-event>
<define-basic-event name="e343"><float value="0.0298"/></define-basic-event>
<define-basic-event name="e344"><float value="0.0245"/></define-basic-event>
<define-basic-event name="e345"><float value="0.0467"/></define-basic-event>
<define-basic-event name="e346"><float value="0.0111"/></define-basic-event>
<define-basic-event name="e347"><float value="0.0438"/></define-basic-event>
<define-basic-event name="e348"><float value="0.0321"/></define-basic-event>
<define-basic-event name="e349"><float value="0.0394"/></define-basic-event>
<define-basic-event name="e350"><float value="0.0014"/></define-basic-event>
<define-basic-event name="e351"><float value="0.0347"/></define-basic-event>
<define-basic-event name="e352"><float value="0.0439"/></define-basic-event>
<define-basic-event name="e353"><float value="0.0248"/></define-basic-event>
<define-basic-event name="e354"><float value="0.0451"/></define-basic-event>
<define-basic-event name="e355"><float value="0.0093"/></define-basic-event>
<define-basic-event name="e356"><float value="0.0200"/></define-basic-event>
<define-basic-event name="e357"><float value="0.0018"/></define-basic-event>
<define-basic-event name="e358"><float value="0.0258"/></define-basic-event>
<define-basic-event name="e359"><float value="0.0026"/></define-basic-event>
<define-basic-event name="e360"><float value="0.0084"/></define-basic-event>
<define-basic-event name="e361"><float value="0.0072"/></define-basic-event>
<define-basic-event name="e362"><float value="0.0225"/></define-basic-event>
<define-basic-event name="e363"><float value="0.0148"/></define-basic-event>
<define-basic-event name="e364"><float value="0.0138"/></define-basic-event>
<define-basic-event name="e365"><float value="0.0250"/></define-basic-event>
<define-basic-event name="e366"><float value="0.0017"/></define-basic-event>
<define-basic-event name="e367"><float value="0.0176"/></define-basic-event>
<define-basic-event name="e368"><float value="0.0017"/></define-basic-event>
<define-basic-event name="e369"><float value="0.0408"/></define-basic-event>
<define-basic-event name="e370"><float value="0.0395"/></define-basic-event>
<define-basic-event name="e371"><float value="0.0198"/></define-basic-event>
<define-basic-event name="e372"><float value="0.0419"/></define-basic-event>
<define-basic-event name="e373"><float value="0.0147"/></define-basic-event>
<define-basic-event name="e374"><float value="0.0420"/></define-basic-event>
<define-basic-event name="e375"><float value="0.0203"/></define-basic-event>
<define-basic-event name="e376"><float value="0.0490"/></define-basic-event>
<define-basic-event name="e377"><float value="0.0066"/></define-basic-event>
<define-basic-event name="e378"><float value="0.0480"/></define-basic-event>
<define-basic-event name="e379"><float value="0.0034"/></define-basic-event>
<define-basic-event name="e380"><float value="0.0257"/></define-basic-event>
<define-basic-event name="e381"><float value="0.0063"/></define-basic-event>
<define-basic-event name="e382"><float value="0.0253"/></define-basic-event>
<define-basic-event name="e383"><float value="0.0448"/></define-basic-event>
<define-basic-event name="e384"><float value="0.0115"/></define-basic-event>
<define-basic-event name="e385"><float value="0.0459"/></define-basic-event>
<define-basic-event name="e386"><float value="0.0367"/></define-basic-event>
<define-basic-event name="e387"><float value="0.0409"/></define-basic-event>
<define-basic-event name="e388"><float value="0.0223"/></define-basic-event>
<define-basic-event name="e389"><float value="0.0288"/></define-basic-event>
<define-basic-event name="e390"><float value="0.0321"/></define-basic-event>
<define-basic-event name="e391"><float value="0.0204"/></define-basic-event>
<define-basic-event name="e392"><float value="0.0239"/></define-basic-event>
<define-basic-event name="e393"><float value="0.0146"/></define-basic-event>
<define-basic-event name="e394"><float value="0.0331"/></define-basic-event>
<define-basic-event name="e395"><float value="0.0459"/></define-basic-event>
<define-basic-event name="e396"><float value="0.0399"/></define-basic-event>
<define-basic-event name="e397"><float value="0.0379"/></define-basic-event>
<define-basic-event name="e398"><float value="0.0451"/></define-basic-event>
<define-basic-event name="e399"><float value="0.0212"/></define-basic-event>
<define-basic-event name="e400"><float value="0.0395"/></define-basic-event>
<define-basic-event name="e401"><float value="0.0342"/></define-basic-event>
<define-basic-event name="e402"><float value="0.0201"/></define-basic-event>
<define-basic-event name="e403"><float value="0.0262"/></define-basic-event>
<define-basic-event name="e404"><float value="0.0151"/></define-basic-event>
<define-basic-event name="e405"><float value="0.0140"/></define-basic-event>
<define-basic-event name="e406"><float value="0.0130"/></define-basic-event>
<define-basic-event name="e407"><float value="0.0474"/></define-basic-event>
<define-basic-event name="e408"><float value="0.0345"/></define-basic-event>
<define-basic-event name="e409"><float value="0.0360"/></define-basic-event>
<define-basic-event name="e410"><float value="0.0376"/></define-basic-event>
<define-basic-event name="e411"><float value="0.0275"/></define-basic-event>
<define-basic-event name="e412"><float value="0.0174"/></define-basic-event>
<define-basic-event name="e413"><float value="0.0314"/></define-basic-event>
<define-basic-event name="e414"><float value="0.0286"/></define-basic-event>
<define-basic-event name="e415"><float value="0.0187"/></define-basic-event>
<define-basic-event name="e416"><float value="0.0074"/></define-basic-event>
<define-basic-event name="e417"><float value="0.0488"/></define-basic-event>
<define-basic-event name="e418"><float value="0.0214"/></define-basic-event>
<define-basic-event name="e419"><float value="0.0299"/></define-basic-event>
<define-basic-event name="e420"><float value="0.0267"/></define-basic-event>
<define-basic-event name="e421"><float value="0.0052"/></define-basic-event>
<define-basic-event name="e422"><float value="0.0300"/></define-basic-event>
<define-basic-event name="e423"><float value="0.0157"/></define-basic-event>
<define-basic-event name="e424"><float value="0.0295"/></define-basic-event>
<define-basic-event name="e425"><float value="0.0416"/></define-basic-event>
<define-basic-event name="e426"><float value="0.0109"/></define-basic-event>
<define-basic-event name="e427"><float value="0.0012"/></define-basic-event>
<define-basic-event name="e428"><float value="0.0451"/></define-basic-event>
<define-basic-event name="e429"><float value="0.0142"/></define-basic-event>
<define-basic-event name="e430"><float value="0.0167"/></define-basic-event>
<define-basic-event name="e431"><float value="0.0147"/></define-basic-event>
<define-basic-event name="e432"><float value="0.0361"/></define-basic-event>
<define-basic-event name="e433"><float value="0.0356"/></define-basic-event>
<define-basic-event name="e434"><float value="0.0400"/></define-basic-event>
<define-basic-event name="e435"><float value="0.0107"/></define-basic-event>
<define-basic-event name="e436"><float value="0.0057"/></define-basic-event>
<define-basic-event name="e437"><float value="0.0447"/></define-basic-event>
<define-basic-event name="e438"><float value="0.0439"/></define-basic-event>
<define-basic-event name="e439"><float value="0.0360"/></define-basic-event>
<define-basic-event name="e440"><float value="0.0105"/></define-basic-event>
<define-basic-event name="e441"><float value="0.0067"/></define-basic-event>
<define-basic-event name="e442"><float value="0.0304"/></define-basic-event>
<define-basic-event name="e443"><float value="0.0198"/></define-basic-event>
<define-basic-event name="e444"><float value="0.0294"/></define-basic-event>
<define-basic-event name="e445"><float value="0.0144"/></define-basic-event>
<define-basic-event name="e446"><float value="0.0182"/></define-basic-event>
<define-basic-event name="e447"><float value="0.0106"/></define-basic-event>
<define-basic-event name="e448"><float value="0.0498"/></define-basic-event>
<define-basic-event name="e449"><float value="0.0166"/></define-basic-event>
<define-basic-event name="e450"><float value="0.0418"/></define-basic-event>
<define-basic-event name="e451"><float value="0.0020"/></define-basic-event>
<define-basic-event name="e452"><float value="0.0398"/></define-basic-event>
<define-basic-event name="e453"><float value="0.0268"/></define-basic-event>
<define-basic-event name="e454"><float value="0.0408"/></define-basic-event>
<define-basic-event name="e455"><float value="0.0090"/></define-basic-event>
<define-basic-event name="e456"><float value="0.0214"/></define-basic-event>
<define-basic-event name="e457"><float value="0.0493"/></define-basic-event>
<define-basic-event name="e458"><float value="0.0343"/></define-basic-event>
<define-basic-event name="e459"><float value="0.0252"/></define-basic-event>
<define-basic-event name="e460"><float value="0.0274"/></define-basic-event>
<define-basic-event name="e461"><float value="0.0285"/></define-basic-event>
<define-basic-event name="e462"><float value="0.0215"/></define-basic-event>
<define-basic-event name="e463"><float value="0.0171"/></define-basic-event>
<define-basic-event name="e464"><float value="0.0077"/></define-basic-event>
<define-basic-event name="e465"><float value="0.0243"/></define-basic-event>
<define-basic-event name="e466"><float value="0.0363"/></define-basic-event>
<define-basic-event name="e467"><float value="0.0077"/></define-basic-event>
<define-basic-event name="e468"><float value="0.0160"/></define-basic-event>
<define-basic-event name="e469"><float value="0.0202"/></define-basic-event>
<define-basic-event name="e470"><float value="0.0316"/></define-basic-event>
<define-basic-event name="e471"><float value="0.0080"/></define-basic-event>
<define-basic-event name="e472"><float value="0.0261"/></define-basic-event>
<define-basic-event name="e473"><float value="0.0403"/></define-basic-event>
<define-basic-event name="e474"><float value="0.0254"/></define-basic-event>
<define-basic-event name="e475"><float value="0.0145"/></define-basic-event>
<define-basic-event name="e476"><float value="0.0479"/></define-basic-event>
<define-basic-event name="e477"><float value="0.0021"/></define-basic-event>
<define-basic-event name="e478"><float value="0.0377"/></define-basic-event>
<define-basic-event name="e479"><float value="0.0484"/></define-basic-event>
<define-basic-event name="e480"><float value="0.0354"/></define-basic-event>
<define-basic-event name="e481"><float value="0.0472"/></define-basic-event>
<define-basic-event name="e482"><float value="0.0115"/></define-basic-event>
<define-basic-event name="e483"><float value="0.0046"/></define-basic-event>
<define-basic-event name="e484"><float value="0.0425"/></define-basic-event>
<define-basic-event name="e485"><float value="0.0076"/></define-basic-event>
<define-basic-event name="e486"><float value="0.0184"/></define-basic-event>
<define-basic-event name="e487"><float value="0.0100"/></define-basic-event>
<define-basic-event name="e488"><float value="0.0487"/></define-basic-event>
<define-basic-event name="e489"><float value="0.0450"/></define-basic-event>
<define-basic-event name="e490"><float value="0.0066"/></define-basic-event>
<define-basic-event name="e491"><float value="0.0476"/></define-basic-event>
<define-basic-event name="e492"><float value="0.0323"/></define-basic-event>
<define-basic-event name="e493"><float value="0.0421"/></define-basic-event>
<define-basic-event name="e494"><float value="0.0359"/></define-basic-event>
<define-basic-event name="e495"><float value="0.0037"/></define-basic-event>
<define-basic-event name="e496"><float value="0.0052"/></define-basic-event>
<define-basic-event name="e497"><float value="0.0028"/></define-basic-event>
<define-basic-event name="e498"><float value="0.0316"/></define-basic-event>
<define-basic-event name="e499"><float value="0.0331"/></define-basic-event>
<define-basic-event name="e500"><float value="0.0449"/></define-basic-event>
<define-basic-event name="e501"><float value="0.0385"/></define-basic-event>
<define-basic-event name="e502"><float value="0.0057"/></define-basic-event>
<define-basic-event name="e503"><float value="0.0020"/></define-basic-event>
<define-basic-event name="e504"><float value="0.0032"/></define-basic-event>
<define-basic-event name="e505"><float value="0.0177"/></define-basic-event>
<define-basic-event name="e506"><float value="0.0287"/></define-basic-event>
<define-basic-event name="e507"><float value="0.0159"/></define-basic-event>
<define-basic-event name="e508"><float value="0.0220"/></define-basic-event>
<define-basic-event name="e509"><float value="0.0028"/></define-basic-event>
<define-basic-event name="e510"><float value="0.0404"/></define-basic-event>
<define-basic-event name="e511"><float value="0.0168"/></define-basic-event>
<define-basic-event name="e512"><float value="0.0223"/></define-basic-event>
<define-basic-event name="e513"><float value="0.0123"/></define-basic-event>
<define-basic-event name="e514"><float value="0.0416"/></define-basic-event>
<define-basic-event name="e515"><float value="0.0301"/></define-basic-event>
<define-basic-event name="e516"><float value="0.0450"/></define-basic-event>
<define-basic-event name="e517"><float value="0.0166"/></define-basic-event>
<define-basic-event name="e518"><float value="0.0471"/></define-basic-event>
<define-basic-event name="e519"><float value="0.0298"/></define-basic-event>
<define-basic-event name="e520"><float value="0.0057"/></define-basic-event>
<define-basic-event name="e521"><float value="0.0269"/></define-basic-event>
<define-basic-event name="e522"><float value="0.0410"/></define-basic-event>
<define-basic-event name="e523"><float value="0.0022"/></define-basic-event>
<define-basic-event name="e524"><float value="0.0467"/></define-basic-event>
<define-basic-event name="e525"><float value="0.0454"/></define-basic-event>
<define-basic-event name="e526"><float value="0.0284"/></define-basic-event>
<define-basic-event name="e527"><float value="0.0020"/></define-basic-event>
<define-basic-event name="e528"><float value="0.0058"/></define-basic-event>
<define-basic-event name="e529"><float value="0.0286"/></define-basic-event>
<define-basic-event name="e530"><float value="0.0219"/></define-basic-event>
<define-basic-event name="e531"><float value="0.0459"/></define-basic-event>
<define-basic-event name="e532"><float value="0.0436"/></define-basic-event>
<define-basic-event name="e533"><float value="0.0121"/></define-basic-event>
<define-basic-event name="e534"><float value="0.0468"/></define-basic-event>
<define-basic-event name="e535"><float value="0.0118"/></define-basic-event>
<define-basic-event name="e536"><float value="0.0142"/></define-basic-event>
<define-basic-event name="e537"><float value="0.0427"/></define-basic-event>
<define-basic-event name="e538"><float value="0.0200"/></define-basic-event>
<define-basic-event name="e539"><float value="0.0382"/></define-basic-event>
<define-basic-event name="e540"><float value="0.0030"/></define-basic-event>
<define-basic-event name="e541"><float value="0.0236"/></define-basic-event>
<define-basic-event name="e542"><float value="0.0436"/></define-basic-event>
<define-basic-event name="e543"><float value="0.0345"/></define-basic-event>
<define-basic-event name="e544"><float value="0.0139"/></define-basic-event>
<define-basic-event name="e545"><float value="0.0223"/></define-basic-event>
<define-basic-event name="e546"><float value="0.0267"/></define-basic-event>
<define-basic-event name="e547"><float value="0.0103"/></define-basic-event>
<define-basic-event name="e548"><float value="0.0433"/></define-basic-event>
<define-basic-event name="e549"><float value="0.0415"/></define-basic-event>
<define-basic-event name="e550"><float value="0.0199"/></define-basic-event>
<define-basic-event name="e551"><float value="0.0048"/></define-basic-event>
<define-basic-event name="e552"><float value="0.0153"/></define-basic-event>
<define-basic-event name="e553"><float value="0.0030"/></define-basic-event>
<define-basic-event name="e554"><float value="0.0365"/></define-basic-event>
<define-basic-event name="e555"><float value="0.0113"/></define-basic-event>
<define-basic-event name="e556"><float value="0.0156"/></define-basic-event>
<define-basic-event name="e557"><float value="0.0193"/></define-basic-event>
<define-basic-event name="e558"><float value="0.0162"/></define-basic-event>
<define-basic-event name="e559"><float value="0.0054"/></define-basic-event>
<define-basic-event name="e560"><float value="0.0359"/></define-basic-event>
<define-basic-event name="e561"><float value="0.0210"/></define-basic-event>
<define-basic-event name="e562"><float value="0.0080"/></define-basic-event>
<define-basic-event name="e563"><float value="0.0167"/></define-basic-event>
<define-basic-event name="e564"><float value="0.0430"/></define-basic-event>
<define-basic-event name="e565"><float value="0.0282"/></define-basic-event>
<define-basic-event name="e566"><float value="0.0346"/></define-basic-event>
<define-basic-event name="e567"><float value="0.0324"/></define-basic-event>
<define-basic-event name="e568"><float value="0.0052"/></define-basic-event>
<define-basic-event name="e569"><float value="0.0305"/></define-basic-event>
<define-basic-event name="e570"><float value="0.0426"/></define-basic-event>
<define-basic-event name="e571"><float value="0.0132"/></define-basic-event>
<define-basic-event name="e572"><float value="0.0265"/></define-basic-event>
<define-basic-event name="e573"><float value="0.0053"/></define-basic-event>
<define-basic-event name="e574"><float value="0.0123"/></define-basic-event>
<define-basic-event name="e575"><float value="0.0413"/></define-basic-event>
<define-basic-event name="e576"><float value="0.0198"/></define-basic-event>
<define-basic-event name="e577"><float value="0.0023"/></define-basic-event>
<define-basic-event name="e578"><float value="0.0433"/></define-basic-event>
<define-basic-event name="e579"><float value="0.0150"/></define-basic-event>
<define-basic-event name="e580"><float value="0.0211"/></define-basic-event>
<define-basic-event name="e581"><float value="0.0200"/></define-basic-event>
<define-basic-event name="e582"><float value="0.0207"/></define-basic-event>
<define-basic-event name="e583"><float value="0.0333"/></define-basic-event>
<define-basic-event name="e584"><float value="0.0420"/></define-basic-event>
<define-basic-event name="e585"><float value="0.0025"/></define-basic-event>
<define-basic-event name="e586"><float value="0.0452"/></define-basic-event>
<define-basic-event name="e587"><float value="0.0435"/></define-basic-event>
<define-basic-event name="e588"><float value="0.0301"/></define-basic-event>
<define-basic-event name="e589"><float value="0.0197"/></define-basic-event>
<define-basic-event name="e590"><float value="0.0029"/></define-basic-event>
<define-basic-event name="e591"><float value="0.0374"/></define-basic-event>
<define-basic-event name="e592"><float value="0.0128"/></define-basic-event>
<define-basic-event name="e593"><float value="0.0185"/></define-basic-event></model-data></opsa-mef>
