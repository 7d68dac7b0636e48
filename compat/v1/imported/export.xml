<?xml version="1.0" encoding="UTF-8" ?>
<rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/"
  xmlns:content="http://purl.org/rss/1.0/modules/content/" xmlns:dc="http://purl.org/dc/elements/1.1/">
<channel><title>Old Kitchen</title><link>https://example.com</link><wp:wxr_version>1.2</wp:wxr_version>
<item>
<title><![CDATA[Bread]]></title>
<link><![CDATA[https://example.com/bread/]]></link>

<content:encoded><![CDATA[<p>A plain loaf.</p><h2>Ingredients</h2><ul><li>500 g flour</li></ul><h2>Instructions</h2><ol><li>Bake it.</li></ol>]]></content:encoded>
<wp:post_id><![CDATA[1]]></wp:post_id>
<wp:post_date><![CDATA[2024-03-10 10:00:00]]></wp:post_date>
<wp:post_date_gmt><![CDATA[2024-03-10 10:00:00]]></wp:post_date_gmt>
<wp:post_name><![CDATA[bread]]></wp:post_name>
<wp:status><![CDATA[publish]]></wp:status>

<wp:post_type><![CDATA[post]]></wp:post_type>


<category domain="post_tag" nicename="baking">Baking</category>

<wp:comment><wp:comment_approved><![CDATA[1]]></wp:comment_approved><wp:comment_author><![CDATA[Test reader]]></wp:comment_author><wp:comment_date><![CDATA[2024-04-01 09:00:00]]></wp:comment_date><wp:comment_id><![CDATA[7]]></wp:comment_id><wp:comment_content><![CDATA[Can I freeze it?]]></wp:comment_content><wp:commentmeta><wp:meta_key><![CDATA[wprm-comment-rating]]></wp:meta_key><wp:meta_value><![CDATA[4]]></wp:meta_value></wp:commentmeta></wp:comment>
<wp:comment><wp:comment_approved><![CDATA[1]]></wp:comment_approved><wp:comment_author><![CDATA[Test cook]]></wp:comment_author><wp:comment_date><![CDATA[2024-04-02 09:00:00]]></wp:comment_date><wp:comment_id><![CDATA[8]]></wp:comment_id><wp:comment_parent><![CDATA[7]]></wp:comment_parent><wp:comment_content><![CDATA[Yes, sliced.]]></wp:comment_content></wp:comment>
</item>
<item>
<title><![CDATA[Hello]]></title>
<link><![CDATA[https://example.com/hello/]]></link>

<content:encoded><![CDATA[Some words.]]></content:encoded>
<wp:post_id><![CDATA[2]]></wp:post_id>
<wp:post_date><![CDATA[2024-03-10 10:00:00]]></wp:post_date>
<wp:post_date_gmt><![CDATA[2024-03-10 10:00:00]]></wp:post_date_gmt>
<wp:post_name><![CDATA[hello]]></wp:post_name>
<wp:status><![CDATA[publish]]></wp:status>

<wp:post_type><![CDATA[post]]></wp:post_type>



</item>
<item>
<title><![CDATA[About]]></title>
<link><![CDATA[https://example.com/about/]]></link>

<content:encoded><![CDATA[Some words.]]></content:encoded>
<wp:post_id><![CDATA[3]]></wp:post_id>
<wp:post_date><![CDATA[2024-03-10 10:00:00]]></wp:post_date>
<wp:post_date_gmt><![CDATA[2024-03-10 10:00:00]]></wp:post_date_gmt>
<wp:post_name><![CDATA[about]]></wp:post_name>
<wp:status><![CDATA[publish]]></wp:status>

<wp:post_type><![CDATA[page]]></wp:post_type>



</item>
</channel></rss>
